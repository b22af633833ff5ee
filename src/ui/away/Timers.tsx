import { useState, type ReactElement } from 'react';
import { formatDuration, type Micros } from '../../engine/clock.ts';
import { DEFAULT_HOLD, DEFAULT_LATENCY, type Command } from '../../engine/commands.ts';
import { readDuration } from '../../scenario/reading/fields.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import { Button } from '../controls/Button.tsx';
import { Entry, EntryError } from '../controls/Entry.tsx';
import { useSession } from '../session/context.tsx';
import { TextField } from '../ticket/TextField.tsx';
import { untilClose } from './entries.ts';

const SETTINGS = [
  { setting: 'latency', label: 'IOC flight time', initial: DEFAULT_LATENCY },
  { setting: 'hold', label: 'Hold period', initial: DEFAULT_HOLD },
] as const;

export function Timers(): ReactElement {
  const book = useSession((session) => session.snapshot?.book);
  const actOnLatest = useSession((session) => session.actOnLatest);
  const [text, setText] = useState('500ms');
  const [error, setError] = useState<string | null>(null);

  function send(command: (time: Micros) => Command): void {
    void actOnLatest((latest) => printCommand(command(latest.nextTime))).then(([problem]) =>
      setError(problem?.message ?? null),
    );
  }

  function wait(): void {
    const read = readDuration(text);
    if ('error' in read) setError(`Duration: ${read.error}`);
    else send(() => ({ kind: 'wait', duration: read.value }));
  }

  return (
    <div className="away-sheet">
      <h3>Move the clock</h3>
      <form
        className="away-form"
        onSubmit={(event) => {
          event.preventDefault();
          wait();
        }}
      >
        <TextField label="Duration" inputMode="text" value={text} onChange={setText} />
        <Button type="submit">Wait</Button>
        <Button onClick={() => send((time) => ({ kind: 'wait', duration: untilClose(time) }))}>
          To the close
        </Button>
      </form>
      <h3>Timers</h3>
      <div className="away-form">
        {SETTINGS.map(({ setting, label, initial }) => (
          <label key={setting} className="field">
            {label}
            <Entry
              label={label}
              value={formatDuration(book?.[setting] ?? initial)}
              read={readDuration}
              onEnter={(duration) => send(() => ({ kind: 'set', setting, duration }))}
              onError={setError}
            />
          </label>
        ))}
      </div>
      <p className="away-note">
        With a flight time, a generated IOC stays in the air until the clock moves, and can be raced. The hold
        period is how long a peg waits for a price.
      </p>
      <EntryError message={error} />
    </div>
  );
}
