import { formatTime } from '../engine/clock.ts';
import type { FeedStart } from '../market/instructions.ts';

function printFileName(name: string): string {
  return /\s/.test(name) ? `"${name}"` : name;
}

export function printFeedStart(start: FeedStart): string {
  if (start.kind === 'market') return `market ${start.preset} seed ${start.seed}`;
  const { file, book, symbol, venues, from } = start;
  return [
    `replay ${printFileName(file)}`,
    book && `book ${printFileName(book)}`,
    symbol && `symbol ${symbol}`,
    venues && `venues ${venues.join(' ')}`,
    from !== undefined && `from ${formatTime(from).replace(/\.000$/, '')}`,
  ]
    .filter(Boolean)
    .join(' ');
}
