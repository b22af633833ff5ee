import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { formatTime, MILLISECOND } from '../../../engine/clock.ts';
import { formatPrice } from '../../../engine/price.ts';
import { count } from '../../../explain/words.ts';
import type { Print } from '../../../timeline/charts/chart.ts';
import { useSession } from '../../session/context.tsx';
import { isFill } from './layout/history.ts';
import { fillWords, howWords } from './layout/readout.ts';

/** Enough to fill the enlarged tape. Nobody scrolls one that is running. */
const ROWS_AT_SPEED = 22;

interface TapeTableProps {
  readonly prints: readonly Print[];
  readonly isPublic: boolean;
  readonly onGo: (position: number) => void;
}

/** The latest trades first. It is one tab stop: Up and Down move between trades, and Enter goes to one. */
export function TapeTable({ prints, isPublic, onGo }: TapeTableProps): ReactElement {
  const running = useSession((session) => session.running);
  const [focused, setFocused] = useState(0);
  const figures = prints.some(({ time }) => time % MILLISECOND !== 0) ? 15 : 12;
  const rows = running ? prints.slice(0, ROWS_AT_SPEED) : prints;
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || event.shiftKey || event.altKey) return;
    event.preventDefault();
    event.currentTarget.closest('tbody')?.querySelectorAll('button')[index + by]?.focus();
  };
  return (
    <div className="tape">
      <table aria-label="Latest trades">
        <thead>
          <tr>
            <th scope="col">Time</th>
            <th scope="col">Price</th>
            <th scope="col">Shares</th>
            {!isPublic && <th scope="col">Taker</th>}
            <th scope="col">Note</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((print, index) => {
            const earlier = prints[index + 1]?.price ?? print.price;
            // Rows stay and their text moves down, which keeps the focus and costs a fast market little.
            return (
              <tr key={index} data-own={isFill(print) || undefined} onClick={() => onGo(print.position)}>
                <td>
                  <button
                    type="button"
                    tabIndex={index === Math.min(focused, rows.length - 1) ? 0 : -1}
                    onFocus={() => setFocused(index)}
                    onKeyDown={(event) => onKeyDown(event, index)}
                  >
                    {formatTime(print.time).padEnd(figures, '0')}
                  </button>
                </td>
                <td>
                  {formatPrice(print.price)}
                  <span className="tape-tick" aria-hidden>
                    {print.price > earlier ? '▲' : print.price < earlier ? '▼' : ''}
                  </span>
                </td>
                <td>{count(print.size)}</td>
                {!isPublic && (
                  <td data-side={print.taker ?? undefined}>
                    {print.taker && (print.taker === 'buy' ? 'Buyer' : 'Seller')}
                  </td>
                )}
                <td data-how={print.how ?? undefined}>
                  {isFill(print) && <b>{fillWords(print)}</b>} <span>{howWords(print)}</span>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
