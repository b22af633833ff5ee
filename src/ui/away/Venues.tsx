import { Fragment, useState, type ReactElement } from 'react';
import type { AwayQuote } from '../../engine/commands.ts';
import { formatPrice } from '../../engine/price.ts';
import { SIDES } from '../../engine/side.ts';
import { plainText } from '../../scenario/reading/fields.ts';
import { nameFault, nameKey } from '../../scenario/names.ts';
import { Button } from '../controls/Button.tsx';
import { Entry, EntryError } from '../controls/Entry.tsx';
import { useSession, useSessionStore } from '../session/context.tsx';
import { TextField } from '../ticket/TextField.tsx';
import { readQuoteSize, suggestVenue } from './entries.ts';
import { isEmpty, QUOTE_LABEL } from './market.ts';
import { pull, resize, restore, type Move } from './moves.ts';
import { makeMove } from './quotes.ts';

interface VenuesProps {
  readonly venues: readonly AwayQuote[];
  readonly chosen: AwayQuote;
  readonly onChoose: (venue: string | null) => void;
}

const SIZES = [
  { part: 'size', label: 'shown', least: 1 },
  { part: 'hidden', label: 'hidden', least: 0 },
] as const;

/** Chooses the venue that the panel steps, adds and removes venues, and sets their sizes. */
export function Venues({ venues, chosen, onChoose }: VenuesProps): ReactElement {
  const store = useSessionStore();
  const orders = useSession((session) => session.snapshot?.names.orders);
  const known = useSession((session) => session.snapshot?.nextQuotes);
  const [text, setText] = useState('');
  const [error, setError] = useState<string | null>(null);
  const quoting = venues.filter((quote) => !isEmpty(quote)).map((quote) => quote.venue);
  const suggestion = suggestVenue([...quoting, ...(orders ?? []).map((order) => order.name)]);

  async function send(move: Move): Promise<boolean> {
    const [problem] = await makeMove(store.getState(), move);
    setError(problem?.message ?? null);
    return !problem;
  }

  async function add(): Promise<void> {
    const typed = plainText(text).trim() || suggestion;
    const fault = nameFault(typed);
    if (fault) return setError(fault);
    // A venue keeps the spelling that it first had.
    const venue = known?.find((quote) => nameKey(quote.venue) === nameKey(typed))?.venue ?? typed;
    if (quoting.includes(venue)) return setError(`${venue} is already quoting.`);
    if (!(await send(restore(venue, SIDES, [])))) return;
    onChoose(venue);
    setText('');
  }

  function remove(venue: string): void {
    if (venue === chosen.venue) onChoose(null);
    void send(pull(venue, SIDES));
  }

  return (
    <div className="away-sheet">
      <h3>Venue to step</h3>
      {venues.map((quote) => (
        <div key={quote.venue} className="away-venue">
          <label>
            <input
              type="radio"
              name="venue"
              checked={quote.venue === chosen.venue}
              onChange={() => onChoose(quote.venue)}
            />
            <b>{quote.venue}</b>{' '}
            {SIDES.map((side) => (quote[side] ? formatPrice(quote[side].price) : 'none')).join(' × ')}
          </label>
          <Button variant="plain" aria-label={`Remove ${quote.venue}`} onClick={() => remove(quote.venue)}>
            Remove
          </Button>
        </div>
      ))}
      <form
        className="away-form"
        onSubmit={(event) => {
          event.preventDefault();
          void add();
        }}
      >
        <TextField
          label="New venue"
          inputMode="text"
          value={text}
          placeholder={suggestion}
          onChange={setText}
        />
        <Button type="submit">Add venue</Button>
      </form>
      <h3>Shares at {chosen.venue}</h3>
      <div className="away-sizes">
        {SIZES.map(({ part, label, least }) => (
          <Fragment key={`${chosen.venue} ${part}`}>
            {SIDES.map((side) => (
              <label key={side} className="field">
                {QUOTE_LABEL[side]}, {label}
                <Entry
                  label={`${QUOTE_LABEL[side]}, ${label}`}
                  value={String(chosen[side]?.[part] ?? '')}
                  disabled={!chosen[side]}
                  read={(typed) => readQuoteSize(typed, least)}
                  onEnter={(size) => void send(resize(chosen.venue, side, { [part]: size }))}
                  onError={setError}
                />
              </label>
            ))}
          </Fragment>
        ))}
      </div>
      <EntryError message={error} />
    </div>
  );
}
