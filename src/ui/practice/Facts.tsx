import type { ReactElement } from 'react';
import type { Fact } from '../../practice/question.ts';

export function Facts({
  title,
  facts,
}: {
  readonly title: string;
  readonly facts: readonly Fact[];
}): ReactElement {
  return (
    <div className="practice-facts">
      <h3>{title}</h3>
      <ol>
        {facts.map(({ order, words }, index) => (
          <li key={index}>
            {order && <b data-side={order.side}>{order.name}</b>} <span>{words}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
