import { useId, type ReactElement } from 'react';
import { edit, type Draft } from './draft.ts';
import type { Forbids } from './forbidden.ts';

interface SwitchProps {
  readonly label: string;
  readonly attribute: 'tradeNow' | 'ioc' | 'iso';
  readonly draft: Draft;
  readonly forbids: Forbids;
}

export function Switch({ label, attribute, draft, forbids }: SwitchProps): ReactElement {
  const id = useId();
  const reason = forbids({ [attribute]: !draft[attribute] });
  return (
    <div className="ticket-section">
      <label className="ticket-row">
        {label}
        <input
          type="checkbox"
          checked={draft[attribute]}
          aria-disabled={reason ? true : undefined}
          aria-describedby={reason ? id : undefined}
          onChange={({ target }) => reason ?? edit({ [attribute]: target.checked })}
        />
      </label>
      {reason && (
        <p id={id} className="ticket-reason">
          {reason}
        </p>
      )}
    </div>
  );
}
