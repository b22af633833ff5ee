import type { ReactElement } from 'react';
import { formatPrice, midpointOf, type Price } from '../../engine/price.ts';
import type { BookView } from '../../timeline/snapshot.ts';
import './nbbo.css';

function alarmOf(bid: Price | null, offer: Price | null): string | null {
  if (bid === null) return offer === null ? 'NO QUOTES' : 'NO BID';
  if (offer === null) return 'NO OFFER';
  return bid < offer ? null : bid === offer ? 'LOCKED' : 'CROSSED';
}

export function NbboHeader({ book }: { readonly book: Pick<BookView, 'nbbo'> }): ReactElement {
  const { buy: bid, sell: offer } = book.nbbo;
  const midpoint = midpointOf(bid, offer);
  const alarm = alarmOf(bid, offer);
  return (
    <div className="nbbo" role="group" aria-label="National best bid and offer">
      <span className="nbbo-label">NBBO</span>{' '}
      <span className="nbbo-prices">
        <span className="nbbo-bid">{bid === null ? '–' : formatPrice(bid)}</span> ×{' '}
        <span className="nbbo-offer">{offer === null ? '–' : formatPrice(offer)}</span>
      </span>{' '}
      {alarm !== null && (
        <strong className="nbbo-alarm" data-alarm={alarm}>
          {alarm}
        </strong>
      )}
      {alarm === null && bid !== null && offer !== null && (
        <span className="nbbo-fact">
          spread <b>{formatPrice((offer - bid) as Price)}</b>
        </span>
      )}{' '}
      <span className="nbbo-fact">
        midpoint <b>{midpoint === null ? 'none' : formatPrice(midpoint)}</b>
      </span>
    </div>
  );
}
