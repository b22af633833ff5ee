import type { ReactElement } from 'react';
import { useOpening } from '../../sandbox/useOpening.tsx';
import { Generated } from './Generated.tsx';
import './picker.css';
import { Recorded } from './Recorded.tsx';

/** Where a market is chosen. It runs in the sandbox. */
export function Market(): ReactElement {
  const { take, overlay } = useOpening();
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
