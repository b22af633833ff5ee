import { formatTime } from '../../engine/clock.ts';
import { KNOB_WORDS, type MarketSpec } from '../../market/generated/presets.ts';
import type { FeedStart } from '../../market/instructions.ts';
import { printKnob } from '../market-words.ts';

export function printMarket({ preset, seed, tuning }: MarketSpec): string {
  const turned = KNOB_WORDS.flatMap((knob) => {
    const value = tuning?.[knob];
    return value === undefined ? [] : [`${knob} ${printKnob(knob, value)}`];
  });
  return [`market ${preset} seed ${seed}`, ...turned].join(' ');
}

function printFileName(name: string): string {
  return /\s/.test(name) ? `"${name}"` : name;
}

export function printFeedStart(start: FeedStart): string {
  if (start.kind === 'market') return printMarket(start);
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
