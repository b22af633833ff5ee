import type { ReactElement } from 'react';
import { isUsers } from '../../engine/ownership.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { Panel } from '../controls/Panel.tsx';
import { useSession } from '../session/context.tsx';
import { isFinished, STATUS_WORDS } from './facts.ts';
import './inspector.css';
import { OrderDetails } from './OrderDetails.tsx';

export function Inspector({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const select = useSession((session) => session.select);
  const secrets = useSession((session) => session.view === 'exchange');
  const selected = useSession((session) => (session.view === 'exchange' ? session.selected : null));
  // A market's own orders are too many to list, and are picked on the ladder.
  const listed = snapshot.scores?.map(({ order: { name, spec, status } }) => ({
    name,
    side: spec.side,
    status,
  }));
  const orders = secrets ? (listed ?? snapshot.names.orders.filter(({ name }) => isUsers(name))) : [];
  const groups = [
    { label: 'Open', members: orders.filter(({ status }) => !isFinished(status)) },
    { label: 'Finished', members: orders.filter(({ status }) => isFinished(status)) },
  ].filter(({ members }) => members.length > 0);

  const picker = (
    <>
      <select
        className="input"
        aria-label="Order to inspect"
        disabled={!secrets}
        value={selected ?? ''}
        onChange={(event) => select(event.target.value || null)}
      >
        <option value="">
          {secrets ? (listed ? 'Pick or click one' : 'Pick an order') : 'Not open to the public'}
        </option>
        {selected !== null && !orders.some(({ name }) => name === selected) && <option>{selected}</option>}
        {groups.map(({ label, members }) => (
          <optgroup key={label} label={label}>
            {members.map(({ name, side, status }) => (
              <option key={name} value={name}>
                {name}: {side}, {STATUS_WORDS[status]}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {selected !== null && (
        <Button variant="plain" aria-label="Hide the inspector" onClick={() => select(null)}>
          Hide
        </Button>
      )}
    </>
  );

  return (
    <Panel
      title="Inspector"
      className={selected === null ? 'inspector' : 'inspector inspector-open'}
      actions={picker}
    >
      {selected !== null &&
        (snapshot.inspection ? (
          <OrderDetails
            key={snapshot.inspection.order.name}
            inspection={snapshot.inspection}
            book={snapshot.book}
          />
        ) : (
          <p className="inspector-page soft">There is no order {selected} at this beat.</p>
        ))}
    </Panel>
  );
}
