import type { ReactElement } from 'react';
import { Choices } from './Choices.tsx';
import { edit } from './draft.ts';
import type { OptionsProps } from './options.tsx';
import { TextField } from './TextField.tsx';
import { ROUTING_HINTS, ROUTING_LABELS } from './words.ts';

export function RoutingOptions({ draft, forbids }: OptionsProps): ReactElement {
  return (
    <>
      <Choices
        label="Routing strategy"
        value={draft.route}
        labels={ROUTING_LABELS}
        change={(route) => ({ route })}
        forbids={forbids}
      />
      <p className="ticket-hint">{ROUTING_HINTS[draft.route]}</p>
    </>
  );
}

export function ReserveOptions({ draft, forbids, field }: OptionsProps): ReactElement {
  return (
    <>
      <Choices
        label="Reserve"
        value={draft.reserve ? 'on' : 'off'}
        labels={{ off: 'Off', on: 'Show a part' }}
        change={(choice) => ({ reserve: choice === 'on' })}
        forbids={forbids}
      />
      {draft.reserve && (
        <TextField
          {...field('show')}
          inputMode="numeric"
          value={draft.show}
          onChange={(show) => edit({ show })}
        />
      )}
      <p className="ticket-hint">The rest is hidden. Each new part shown goes to the back of the line.</p>
    </>
  );
}
