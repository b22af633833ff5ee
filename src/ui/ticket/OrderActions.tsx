import { useState, type ReactElement } from 'react';
import { switchesOf } from '../../engine/editions.ts';
import { speaksOuch } from '../../engine/validation.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import type { OrderView } from '../../timeline/snapshot.ts';
import { Button } from '../controls/Button.tsx';
import { useSession } from '../session/context.tsx';
import { DryRun } from './DryRun.tsx';
import { readModification, termsOf, type Terms } from './modification.ts';
import { TextField } from './TextField.tsx';

interface OrderActionsProps {
  readonly order: OrderView;
  readonly onDone: () => void;
}

/** Cancels an order, modifies its size or limit, or sends it the Trade Now instruction where there is one. */
export function OrderActions(props: OrderActionsProps): ReactElement {
  return <Actions key={props.order.name} {...props} />;
}

function Actions({ order, onDone }: OrderActionsProps): ReactElement {
  const act = useSession((session) => session.act);
  const edition = useSession((session) => session.snapshot?.settings.edition);
  const instructable = edition && switchesOf(edition).tradeNowByInstruction && speaksOuch(order.spec);
  // A field that has not been touched keeps up with the order's fills.
  const [typed, setTyped] = useState<Partial<Terms>>({});
  const [refusal, setRefusal] = useState<string | null>(null);
  const terms = { ...termsOf(order), ...typed };
  const { line, error } = readModification(order, terms);

  async function send(lines: string): Promise<void> {
    const [problem] = await act(lines);
    if (problem) return setRefusal(problem.message);
    setTyped({});
    onDone();
  }

  function type(change: Partial<Terms>): void {
    setTyped({ ...typed, ...change });
    setRefusal(null);
  }

  if (termsOf(order).size === '0') {
    return (
      <p className="soft">
        {order.name} was {order.status}, so there is nothing left to change.
      </p>
    );
  }
  return (
    <form
      className="order-actions"
      onSubmit={(event) => {
        event.preventDefault();
        if (line) void send(line);
      }}
    >
      <TextField
        label="Open shares"
        inputMode="numeric"
        value={terms.size}
        invalid={error?.field === 'size'}
        onChange={(size) => type({ size })}
      />
      <TextField
        label="New limit"
        value={terms.limit}
        placeholder="none"
        invalid={error?.field === 'limit'}
        onChange={(limit) => type({ limit })}
      />
      <DryRun
        lines={line}
        error={error?.message ?? refusal}
        idle="Fewer shares keep its place in line. More shares, or a new limit, send it to the back."
      />
      <Button type="submit" variant="primary" disabled={!line}>
        Modify
      </Button>
      <Button onClick={() => void send(printCommand({ kind: 'cancel', order: order.name }))}>
        Cancel order
      </Button>
      {instructable && (
        <Button
          className="order-instruction"
          title="It takes if a shown order locks or crosses its hidden price"
          onClick={() => void send(printCommand({ kind: 'trade-now', order: order.name }))}
        >
          Send Trade Now instruction
        </Button>
      )}
    </form>
  );
}
