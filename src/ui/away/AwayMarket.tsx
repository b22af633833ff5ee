import { lazy, useEffect, useRef, useState, type ReactElement } from 'react';
import { formatPrice } from '../../engine/price.ts';
import { SIDES, type Side } from '../../engine/side.ts';
import { SIDE_WORDS } from '../../explain/words.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import { DEFAULT_VENUE } from '../../scenario/vocabulary.ts';
import { Button } from '../controls/Button.tsx';
import { Entry, EntryError } from '../controls/Entry.tsx';
import { Panel } from '../controls/Panel.tsx';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { useSession, useSessionStore } from '../session/context.tsx';
import './away.css';
import { Clock } from './Clock.tsx';
import { readQuotePrice } from './entries.ts';
import { directionOf, SHORTCUTS } from './keys.ts';
import { conditionOf, isEmpty, marketOf, QUOTE_LABEL, quoteOf, type Market } from './market.ts';
import { NO_MEMORY, remember } from './memory.ts';
import { changesOf, cross, lock, normalise, pull, restore, setPrice, step, type Move } from './moves.ts';
import { makeMove } from './quotes.ts';
import { Stepper, type StepperProps } from './Stepper.tsx';
import { useStepKeys } from './useStepKeys.ts';

const Venues = lazy(async () => ({ default: (await import('./Venues.tsx')).Venues }));

const NO_MARKET: Market = { quotes: [], shown: { buy: null, sell: null } };

const UPSETS = [
  { result: 'locked', move: lock, label: 'Lock', undoLabel: 'Unlock' },
  { result: 'crossed', move: cross, label: 'Cross', undoLabel: 'Uncross' },
] as const;

export function AwayMarket(): ReactElement {
  // Another scenario has other venues, and nothing to put back.
  const run = useSession((session) => session.snapshot?.run);
  return <AwayPanel key={run} />;
}

function AwayPanel(): ReactElement {
  const store = useSessionStore();
  const snapshot = useSession((session) => session.snapshot);
  const [choice, setChoice] = useState<string | null>(null);
  const [complaint, setComplaint] = useState<{ message: string; about: string } | null>(null);
  const memory = useRef(NO_MEMORY);
  useEffect(() => {
    if (snapshot) memory.current = remember(memory.current, marketOf(snapshot));
  }, [snapshot]);

  const market = snapshot ? marketOf(snapshot) : NO_MARKET;
  const venues = market.quotes.filter((quote) => !isEmpty(quote) || quote.venue === choice);
  const quote =
    venues.find(({ venue }) => venue === choice) ?? venues[0] ?? quoteOf(market.quotes, DEFAULT_VENUE);
  const { venue } = quote;
  const condition = conditionOf(market);

  // An error lasts only as long as the quote that it is about.
  const about = printCommand({ kind: 'quote', quote });
  if (complaint && complaint.about !== about) setComplaint(null);
  const setError = (message: string | null): void =>
    setComplaint(message === null ? null : { message, about });

  function send(move: Move): void {
    // The panel stays with its venue even if the move leaves that with no quote.
    setChoice(venue);
    void makeMove(store.getState(), move).then(([problem]) => setError(problem?.message ?? null));
  }

  const stepping = (sides: readonly Side[]): Pick<StepperProps, 'canStep' | 'onStep'> => ({
    canStep: (by) => changesOf(step(venue, sides, by), market).length > 0,
    onStep: (by) => send(step(venue, sides, by)),
  });
  useStepKeys((sides, by) => send(step(venue, sides, by)));

  return (
    <Panel
      title="Away market"
      className="away"
      actions={
        <PopoverButton
          className="button away-flyout"
          label="Venues and sizes"
          title="Venues and sizes"
          content={<Venues venues={venues} chosen={quote} onChoose={setChoice} />}
        >
          <span>
            {venues.length > 1 ? 'Venues' : 'Venue'}: {venue}
          </span>
        </PopoverButton>
      }
    >
      <div className="away-sides">
        {SIDES.map((side) => (
          <div key={`${venue} ${side}`} className="away-side" data-side={side}>
            <span>{QUOTE_LABEL[side]}</span>
            <Button
              variant="plain"
              aria-label={`${quote[side] ? 'Pull' : 'Restore'} ${SIDE_WORDS[side].quote}`}
              onClick={() =>
                send(quote[side] ? pull(venue, [side]) : restore(venue, [side], memory.current.lastSeen))
              }
            >
              {quote[side] ? 'Pull' : 'Restore'}
            </Button>
            <Stepper shortcut={SHORTCUTS[side]} {...stepping([side])}>
              <Entry
                label={`Away ${SIDE_WORDS[side].quote}`}
                value={quote[side] ? formatPrice(quote[side].price) : ''}
                placeholder="none"
                read={readQuotePrice}
                onEnter={(price) => send(setPrice(venue, side, price))}
                onError={setError}
                onKeyDown={(event) => {
                  const by = directionOf(event.key);
                  if (by === null) return;
                  event.preventDefault();
                  send(step(venue, [side], by));
                }}
              />
            </Stepper>
          </div>
        ))}
      </div>
      {isEmpty(quote) ? (
        <div className="away-row">
          <Button variant="primary" onClick={() => send(restore(venue, SIDES, memory.current.lastSeen))}>
            Quote both sides
          </Button>
        </div>
      ) : (
        <div className="away-row">
          <Stepper shortcut={SHORTCUTS.both} {...stepping(SIDES)}>
            <span>Both</span>
          </Stepper>
          {UPSETS.map(({ result, move, label, undoLabel }) => (
            <Button
              key={result}
              className="away-condition"
              data-on={condition === result}
              title={condition === result ? 'Back to a normal market' : `${label} the NBBO`}
              onClick={() =>
                send(condition === result ? normalise(venue, memory.current.lastNormal) : move(venue))
              }
            >
              {condition === result ? undoLabel : label}
            </Button>
          ))}
        </div>
      )}
      <Clock />
      <p className="away-keys">
        <kbd>↑↓</kbd> with <kbd>Shift</kbd> both, <kbd>Alt</kbd> bid, <kbd>Alt Shift</kbd> offer
      </p>
      <EntryError message={complaint?.message ?? null} />
    </Panel>
  );
}
