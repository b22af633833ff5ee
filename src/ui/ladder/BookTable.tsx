import type { ReactElement } from 'react';
import { formatPrice } from '../../engine/price.ts';
import { count } from '../../explain/words.ts';
import type { BookView } from '../../timeline/snapshot.ts';
import type { Session } from '../session/types.ts';
import './table.css';
import { tableOf } from './layout/table.ts';

interface BookTableProps {
  readonly book: BookView;
  readonly view: Session['view'];
  readonly onOrder: (name: string, anchor: Element) => void;
}

const COLUMNS = ['Side', 'Price', 'Who', 'Shares', 'Notes'];

export function BookTable({ book, view, onOrder }: BookTableProps): ReactElement {
  const rows = tableOf(book, view);
  return (
    <div className="book-table" role="group" aria-label="The book as a table" tabIndex={0}>
      <table>
        <caption>
          {view === 'public' ? 'The book as the market sees it' : 'The book as the exchange sees it'}
        </caption>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ side, price, name, isOrder, size, notes }, index) => (
            <tr key={index} data-side={side}>
              <td>{side === 'buy' ? 'Bid' : 'Offer'}</td>
              <td>{price === null ? 'none' : formatPrice(price)}</td>
              <th scope="row">
                {isOrder ? (
                  <button type="button" onClick={({ currentTarget }) => onOrder(name, currentTarget)}>
                    {name}
                  </button>
                ) : (
                  name
                )}
              </th>
              <td>{count(size)}</td>
              <td>{notes}</td>
            </tr>
          ))}
          {rows.length === 0 && (
            <tr>
              <td colSpan={COLUMNS.length}>No orders and no quotes.</td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
