import { expect, test } from 'vitest';
import { spansOf } from './lines.ts';

const coloured = (line: string): string[] =>
  spansOf(line).map(({ from, to, look }) => `${look} ${line.slice(from, to).trim()}`);

test.each([
  ['S: sell 200 @ 11.03 # late', ['name S', 'sell sell', 'number 200', 'number 11.03', 'comment # late']],
  ['then B: buy 100', ['keyword then', 'name B', 'buy buy', 'number 100']],
  ['  because Order #2 may buy: 100', ['keyword because', 'prose Order #2 may buy: 100']],
  ['say: buy 100', ['name say', 'buy buy', 'number 100']],
  ['say# nothing', ['step say', 'prose # nothing']],
  ['', []],
])('colours %j', (line, spans) => expect(coloured(line)).toEqual(spans));
