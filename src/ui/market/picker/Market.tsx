import { useEffect, type ReactElement } from 'react';
import { sandboxSession } from '../../sandbox/session.ts';
import { useOpening } from '../../sandbox/useOpening.tsx';
import { Generated } from './Generated.tsx';
import './picker.css';
import { Recorded } from './Recorded.tsx';

/** Where a market is chosen. It runs in the sandbox. */
export function Market(): ReactElement {
  const { take, overlay } = useOpening();
  // A market must not run on unseen while the next is chosen.
  useEffect(() => sandboxSession.getState().pause(), []);
  return (
    <div className="market-page">
      <header className="market-title">
        <h2>Market</h2>
        <p className="soft">
          Place your own orders in a moving market. It opens in the sandbox, where Undo brings your book back.
        </p>
      </header>
      <Generated />
      <Recorded onFiles={take} />
      {overlay}
    </div>
  );
}
