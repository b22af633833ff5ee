import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Shortcut } from './keys.ts';

export interface StepperProps {
  readonly shortcut: Shortcut;
  readonly canStep: (by: 1 | -1) => boolean;
  readonly onStep: (by: 1 | -1) => void;
  readonly children: ReactNode;
}

/** A tick down, something in the middle, and a tick up. */
export function Stepper({ shortcut, canStep, onStep, children }: StepperProps): ReactElement {
  const button = (by: 1 | -1, verb: string, arrow: string, sign: string): ReactElement => (
    <Button
      variant="plain"
      aria-label={`${verb} ${shortcut.label}`}
      aria-keyshortcuts={[...shortcut.held, `Arrow${arrow}`].join('+')}
      title={`${verb} ${shortcut.label} a tick (${[...shortcut.held, arrow].join('+')})`}
      aria-disabled={!canStep(by)}
      onClick={() => onStep(by)}
    >
      {sign}
    </Button>
  );
  return (
    <div className="away-stepper">
      {button(-1, 'Lower', 'Down', '−')}
      {children}
      {button(1, 'Raise', 'Up', '+')}
    </div>
  );
}
