import { useState, type ReactElement } from 'react';
import { isUsers } from '../../engine/ownership.ts';
import type { Side } from '../../engine/side.ts';
import { describeOrder } from '../../explain/describe.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { moveQuote } from '../away/quotes.ts';
import { keepOnScreen, placeBeside, type Placement } from '../controls/placement.ts';
import { Popover } from '../controls/Popover.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { isFinished } from '../inspector/facts.ts';
import { Ladder } from '../ladder/Ladder.tsx';
import { NbboHeader } from '../ladder/NbboHeader.tsx';
import { useSession } from '../session/context.tsx';
import { pickPrice } from '../ticket/draft.ts';
import { OrderActions } from '../ticket/OrderActions.tsx';
import './book-panel.css';
import { isAtSpeed } from './steady.ts';

/** A narrow panel shows only the first word. */
const VIEWS = [
  {
    value: 'exchange',
    label: (
      <>
        Exchange <span>view</span>
      </>
    ),
  },
  {
    value: 'public',
    label: (
      <>
        Public <span>view</span>
      </>
    ),
  },
] as const;

/** Half the width of the price column, as a share of the ladder's. */
const AXIS = 0.07;

/** The contra side is all but empty below a buyer and above a seller, so a popover there hides the least. */
function acrossTheAxis(side: Side, chip: Element): Placement {
  return (anchor, box, screen) => {
    const ladder = chip.closest('.book-panel-ladder')?.getBoundingClientRect();
    if (!ladder) return placeBeside(anchor, box, screen);
    const corner =
      side === 'buy'
        ? { left: ladder.left + ladder.width * (0.5 + AXIS), top: anchor.top }
        : {
            left: ladder.left + ladder.width * (0.5 - AXIS) - box.width,
            top: anchor.top + anchor.height - box.height,
          };
    const top = Math.max(ladder.top, Math.min(corner.top, ladder.bottom - box.height));
    // It stays on the ladder, since the same click opens the inspector beside it.
    const left = Math.max(ladder.left, Math.min(corner.left, ladder.right - box.width));
    return keepOnScreen({ left, top }, box, screen);
  };
}

/** The ladder under its NBBO, wired to the session. */
export function BookPanel(): ReactElement | null {
  const snapshot = useSession((session) => session.snapshot);
  return snapshot && <Book snapshot={snapshot} />;
}

function Book({ snapshot }: { readonly snapshot: Snapshot }): ReactElement {
  const session = useSession((state) => state);
  const atSpeed = isAtSpeed(session);
  const [opened, setOpened] = useState<{ name: string; anchor: Element } | null>(null);
  const { orders } = snapshot.book;
  const order = opened && Object.hasOwn(orders, opened.name) ? orders[opened.name] : undefined;
  // Forgotten as soon as its order has gone, so that a rewind does not bring it back.
  if (opened && (!order || isFinished(order.status) || session.view === 'public')) setOpened(null);
  const close = (): void => setOpened(null);
  return (
    <section className="panel book-panel" aria-label="Order book">
      <div className="book-panel-head">
        <NbboHeader book={snapshot.book} />
        <Segmented label="Point of view" value={session.view} options={VIEWS} onChange={session.setView} />
      </div>
      <div className="book-panel-ladder">
        <Ladder
          // At speed the ladder shows the book alone, with no beat to act out.
          snapshot={atSpeed ? { ...snapshot, before: snapshot.book, beat: null } : snapshot}
          move={atSpeed ? 'jump' : session.move}
          beatMs={session.beatMs}
          view={session.view}
          selected={session.selected}
          onSelect={session.select}
          onOpenOrder={(name, anchor) => setOpened(isUsers(name) ? { name, anchor } : null)}
          onPickPrice={pickPrice}
          onMoveQuote={(venue, side, price) => void moveQuote(session, venue, side, price)}
        />
      </div>
      {opened && order && (
        <Popover
          key={order.name}
          anchor={opened.anchor}
          label={`Order ${order.name}`}
          placement={acrossTheAxis(order.spec.side, opened.anchor)}
          onClose={close}
        >
          <p className="book-panel-order">
            <b>{order.name}:</b> {describeOrder(order.spec)}
          </p>
          <OrderActions order={order} onDone={close} />
        </Popover>
      )}
    </section>
  );
}
