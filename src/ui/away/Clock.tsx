import { lazy, type ReactElement } from 'react';
import { MILLISECOND, SECOND, type Micros } from '../../engine/clock.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import { Button } from '../controls/Button.tsx';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { useSession } from '../session/context.tsx';

const Timers = lazy(async () => ({ default: (await import('./Timers.tsx')).Timers }));

const WAITS = { '+1 ms': MILLISECOND, '+100 ms': 100 * MILLISECOND, '+1 s': SECOND };

function waitLine(duration: Micros): string {
  return printCommand({ kind: 'wait', duration });
}

export function Clock(): ReactElement {
  const act = useSession((session) => session.act);
  return (
    <div className="away-row" role="group" aria-label="Move the clock">
      {Object.entries(WAITS).map(([label, duration]) => (
        <Button key={label} title="Move the clock on" onClick={() => void act(waitLine(duration))}>
          {label}
        </Button>
      ))}
      <PopoverButton
        className="button away-flyout"
        label="Clock and timers"
        title="Clock and timers"
        content={<Timers />}
      >
        Clock
      </PopoverButton>
    </div>
  );
}
