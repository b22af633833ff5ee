import { Fragment, type ReactElement } from 'react';
import { SHORTCUTS } from '../away/keys.ts';

const KEYS = [
  ['Space', 'Play or pause'],
  ['Left, Right', 'One beat back or on'],
  ['Home, End', 'First or last beat'],
  ['Ctrl+Z', 'Undo'],
  ['Ctrl+Shift+Z', 'Redo'],
  ...Object.values(SHORTCUTS).map(({ held, label }) => [
    `${held.join('+')}+Up, Down`,
    `Step the away quote: ${label}`,
  ]),
  ['Page Up, Page Down', 'Presenting: back or next'],
  ['B', 'Presenting: mark another offer'],
  ['Ctrl+K', 'Go to the command line'],
  ['Tab', 'There: accept a completion'],
  ['Up, Down', 'There: earlier lines, or completions'],
] as const;

export function Keys(): ReactElement {
  return (
    <dl className="keys">
      {KEYS.map(([keys, action]) => (
        <Fragment key={keys}>
          <dt>
            <kbd>{keys}</kbd>
          </dt>
          <dd>{action}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
