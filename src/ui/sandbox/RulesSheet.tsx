import { useState, type ReactElement } from 'react';
import { EDITIONS, type Edition, type Settings, type Venue } from '../../engine/commands.ts';
import { EDITION_NAMES, VENUE_NAMES } from '../../explain/describe.ts';
import { Entry, EntryError } from '../controls/Entry.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useSession } from '../session/context.tsx';

const ADDS: Readonly<Record<Edition, { filing: string; words: string }>> = {
  '2021-06': {
    filing: 'before the filings',
    words: 'No hold period. On OUCH, Trade Now is an instruction.',
  },
  '2021-07': { filing: 'SR-Phlx-2021-40', words: 'Pegs are held, and Trade Now is automatic on OUCH.' },
  '2021-10': {
    filing: 'SR-Phlx-2021-67, SR-NASDAQ-2021-075',
    words: 'Discretion posts first, and its IOC is sized to what is there.',
  },
  '2024-05': {
    filing: 'SR-Phlx-2024-22',
    words: 'Trade Now waits out Minimum Quantity, and leaves post-only.',
  },
};

const VENUES = (Object.keys(VENUE_NAMES) as Venue[]).map((value) => ({ value, label: VENUE_NAMES[value] }));

export function RulesSheet({ settings }: { readonly settings: Settings }): ReactElement {
  const act = useSession((session) => session.act);
  const [error, setError] = useState<string | null>(null);
  const send = (line: string): void => void act(line).then(([problem]) => setError(problem?.message ?? null));
  return (
    <div className="rules-sheet">
      <h3>Replay the same orders under</h3>
      <div className="choices" role="group" aria-label="Edition">
        {EDITIONS.map((edition) => (
          <button
            key={edition}
            type="button"
            aria-pressed={edition === settings.edition}
            onClick={() => send(`rules ${edition}`)}
          >
            <span>
              <b>{EDITION_NAMES[edition]}</b> <small>{ADDS[edition].filing}</small>
            </span>{' '}
            <small>{ADDS[edition].words}</small>
          </button>
        ))}
      </div>
      <div className="rules-sheet-row">
        <Segmented
          label="Venue"
          value={settings.venue}
          options={VENUES}
          onChange={(venue) => send(`venue ${venue}`)}
        />
        <small>Whose names and rule numbers are cited. Orders behave the same.</small>
      </div>
      <div className="rules-sheet-row">
        <label>
          Seed
          <Entry
            label="Seed"
            value={String(settings.seed)}
            read={(text) => (/^\s*\d+\s*$/.test(text) ? { value: text } : { error: 'Type a whole number.' })}
            onEnter={(seed) => send(`seed ${seed}`)}
            onError={setError}
          />
        </label>
        <small>Decides who goes first where the rules say “at random”.</small>
      </div>
      <EntryError message={error} />
    </div>
  );
}
