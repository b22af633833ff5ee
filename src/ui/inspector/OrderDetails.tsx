import { useState, type ReactElement } from 'react';
import { isUsers } from '../../engine/ownership.ts';
import { formatPrice } from '../../engine/price.ts';
import { describeOrder } from '../../explain/describe.ts';
import { count } from '../../explain/words.ts';
import type { BookView, Inspection } from '../../timeline/snapshot.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Citation } from '../narration/Citation.tsx';
import { Sentence } from '../narration/Sentence.tsx';
import { useSession } from '../session/context.tsx';
import { OrderActions } from '../ticket/OrderActions.tsx';
import { factsOf, isFinished, partsOf } from './facts.ts';

interface Props {
  readonly inspection: Inspection;
  readonly book: BookView;
}

function Summary({ inspection, book }: Props): ReactElement {
  const { order, why } = inspection;
  const parts = partsOf(inspection, book);
  const question = order.filled > 0 ? 'Why has the rest not traded?' : 'Why has it not traded?';
  return (
    <>
      <h3>{isFinished(order.status) ? 'How did it end?' : question}</h3>
      {why.map((reason, index) => (
        <p key={index}>
          <Sentence text={reason.sentence} /> <Citation of={reason} brief />
        </p>
      ))}
      {parts.length > 0 && (
        <p>
          <b>Parts:</b> {parts.join(', ')}.
        </p>
      )}
      <dl className="inspector-facts">
        {factsOf(inspection).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="inspector-terms">{describeOrder(order.spec)}</p>
    </>
  );
}

function Fills({ inspection: { fills }, book }: Props): ReactElement {
  if (fills.length === 0) return <p className="soft">No fills so far.</p>;
  return (
    <table>
      <thead>
        <tr>
          {['Beat', 'Shares', 'Price', 'With', 'As'].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {fills.map((fill, index) => (
          <tr key={index}>
            <td>{fill.beat}</td>
            <td>{count(fill.size)}</td>
            <td>{formatPrice(fill.price)}</td>
            <td>{fill.contra}</td>
            <td>{book.quotes.some(({ venue }) => venue === fill.contra) ? 'taker, routed' : fill.role}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function History({ inspection }: Pick<Props, 'inspection'>): ReactElement {
  const seek = useSession((session) => session.seek);
  return (
    <ol>
      {inspection.history.map((entry) => (
        <li key={entry.beat}>
          <button
            type="button"
            className="beat-number"
            aria-label={`Go to beat ${entry.beat}`}
            onClick={() => seek(entry.beat)}
          >
            {entry.beat}
          </button>
          <p>
            {entry.sentence} <Citation of={entry} brief />
          </p>
        </li>
      ))}
    </ol>
  );
}

export function OrderDetails({ inspection, book }: Props): ReactElement {
  const [chosen, setPage] = useState<'summary' | 'fills' | 'history' | 'change'>('summary');
  const { order, fills } = inspection;
  const finished = isFinished(order.status);
  const locked = !isUsers(order.name)
    ? `${order.name} is the market’s order. You can change only your own.`
    : finished
      ? `${order.name} is ${order.status}.`
      : null;
  const page = locked && chosen === 'change' ? 'summary' : chosen;
  return (
    <>
      <Segmented
        label={`About ${order.name}`}
        value={page}
        onChange={setPage}
        options={[
          { value: 'summary', label: 'Summary' },
          { value: 'fills', label: fills.length > 0 ? `Fills (${fills.length})` : 'Fills' },
          { value: 'history', label: 'History' },
          {
            value: 'change',
            label: 'Change',
            disabledReason: locked,
          },
        ]}
      />
      <div
        key={page}
        className="inspector-page"
        role="group"
        aria-label={`${order.name}: ${page}`}
        tabIndex={0}
      >
        {page === 'summary' && <Summary inspection={inspection} book={book} />}
        {page === 'fills' && <Fills inspection={inspection} book={book} />}
        {page === 'history' && <History inspection={inspection} />}
        {page === 'change' && <OrderActions order={order} onDone={() => setPage('summary')} />}
      </div>
    </>
  );
}
