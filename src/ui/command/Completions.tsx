import type { ReactElement } from 'react';
import type { complete, Option } from '../../scenario/completion/complete.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Span } from './editing.ts';

export type Complete = typeof complete;

/** What may be typed at the cursor, each with the span of the whole text that it would replace. */
export function completionsAt(
  complete: Complete,
  text: string,
  cursor: number,
  { names, nextQuotes }: Snapshot,
): readonly (Option & Span)[] {
  const start = text.slice(0, cursor).lastIndexOf('\n') + 1;
  const [line = ''] = text.slice(start).split('\n', 1);
  const { from, to, options } = complete(line, cursor - start, {
    orders: names.orders.map(({ name }) => name),
    venues: nextQuotes.map(({ venue }) => venue),
    ports: names.ports.map(({ name }) => name),
  });
  return options.map((option) => ({ ...option, from: start + from, to: start + to }));
}

interface CompletionsProps {
  readonly id: string;
  readonly options: readonly Option[];
  readonly active: number | null;
  readonly onAccept: (index: number) => void;
}

function reveal(option: Element | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export function Completions({ id, options, active, onAccept }: CompletionsProps): ReactElement {
  return (
    // The box keeps the focus through a click here.
    <div className="completions" onMouseDown={(event) => event.preventDefault()}>
      <ul id={id} role="listbox" aria-label="Completions" tabIndex={-1}>
        {options.map(({ text, detail }, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            ref={index === active ? reveal : undefined}
            role="option"
            aria-selected={index === active}
            onClick={() => onAccept(index)}
          >
            <b>{text}</b> <span>{detail}</span>
          </li>
        ))}
      </ul>
      <p>{active === null ? 'Tab completes. Enter runs the line as typed.' : 'Enter or Tab completes.'}</p>
    </div>
  );
}
