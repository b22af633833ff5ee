import type { ReactElement } from 'react';
import { describeOrder } from '../../explain/describe.ts';
import type { OrderView } from '../../timeline/snapshot.ts';
import { OrderActions } from '../ticket/OrderActions.tsx';
import type { Player } from './player.ts';

/** Whether the learner may change this order now: it was given to them, or they sent it. */
export function isOwn({ step, setUp, attempt }: Player, name: string): boolean {
  if (step.kind !== 'challenge' || !setUp || attempt.phase !== 'trying') return false;
  return step.yours.includes(name) || !setUp.orders.includes(name);
}

interface Props {
  readonly player: Player;
  readonly order: OrderView;
  readonly onDone: () => void;
}

export function OrderCard({ player, order, onDone }: Props): ReactElement {
  const trying = player.step.kind === 'challenge' && player.attempt.phase === 'trying';
  return (
    <div className="lesson-order">
      <p>
        <b>{order.name}:</b> {describeOrder(order.spec)}
      </p>
      {isOwn(player, order.name) ? (
        <OrderActions order={order} onDone={onDone} />
      ) : (
        trying && <p className="soft">It is someone else’s, so you cannot change it.</p>
      )}
    </div>
  );
}
