import type { ReactElement } from 'react';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { count } from '../../explain/words.ts';
import type { Report } from '../../timeline/compare/comparison.ts';
import type { OrderOutcomes, Outcome } from '../../timeline/compare/outcomes.ts';

const COLUMNS: readonly (readonly [keyof Outcome, string])[] = [
  ['filled', 'Shares filled'],
  ['averagePrice', 'Average price'],
  ['place', 'Place in line, or ending'],
];

function OrderRows(props: {
  readonly order: OrderOutcomes;
  readonly labels: readonly string[];
}): ReactElement {
  const { name, side, outcomes, different } = props.order;
  const same = different.length === 0;
  const rows = same ? [outcomes[0]] : outcomes;
  return (
    <tbody data-same={same}>
      {rows.map((outcome, index) => (
        <tr key={index}>
          {index === 0 && (
            <th scope="rowgroup" rowSpan={rows.length} data-side={side}>
              {name} <small>{side}</small>
            </th>
          )}
          <th scope="row">{same ? 'Both' : props.labels[index]}</th>
          {COLUMNS.map(([field]) => {
            const text = outcome[field] ?? '–';
            return <td key={field}>{different.includes(field) ? <mark>{text}</mark> : text}</td>;
          })}
        </tr>
      ))}
    </tbody>
  );
}

export function OutcomeTable({ report }: { readonly report: Report }): ReactElement {
  const { editions, orders, ordersLeftOut } = report;
  const labels = editions[0] < editions[1] ? ['Before', 'After'] : ['After', 'Before'];
  return (
    <>
      <table className="outcomes">
        <caption>
          How each order ends
          <span className="visually-hidden">
            {` under the ${EDITION_NAMES[editions[0]]} and ${EDITION_NAMES[editions[1]]} rules`}
          </span>
        </caption>
        <thead>
          <tr>
            <th scope="col">Order</th>
            <th scope="col">Rules</th>
            {COLUMNS.map(([field, heading]) => (
              <th key={field} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        {orders.map((order) => (
          <OrderRows key={order.name} {...{ order, labels }} />
        ))}
      </table>
      {ordersLeftOut > 0 && (
        <p className="soft">Not listed: {count(ordersLeftOut)} more. Orders that differ come first.</p>
      )}
    </>
  );
}
