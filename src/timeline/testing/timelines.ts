import { expect } from 'vitest';
import type { Command } from '../../engine/commands.ts';
import { SIDES, type Side } from '../../engine/side.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import type { Offer, Snapshot } from '../snapshot.ts';
import { Timeline } from '../timeline.ts';

/** The 500-share example of SR-Phlx-2021-67: five beats, the fourth its Discretionary IOC. */
export const EXAMPLE = 'quote 10.98 x 11.05\nA: buy 500 @ 11.00 discretion 11.03\nS: sell 200 @ 11.03';

/** Two market pegs that chase each other until SEQ-2 stops them. */
export const RUNAWAY = `quote 10.00 x 900.00
A: buy 100 peg market passive 0.02
S: sell 100 peg market passive 0.01`;

/** Lines written for a buyer as they are, and for a seller with sides swapped and prices reflected about 11.00. */
export const BOTH_SIDES = SIDES.map((side): [Side, (text: string) => string] => [
  side,
  (text) => (side === 'buy' ? text : mirror(text)),
]);

function mirror(text: string): string {
  return text
    .replace(/\b(buy|sell)\b/g, (side) => (side === 'buy' ? 'sell' : 'buy'))
    .replace(/\b(1\d)\.(\d\d)\b/g, (_, dollars: string, cents: string) =>
      String(2200 - Number(dollars + cents)).replace(/(\d\d)$/, '.$1'),
    )
    .replace(/(\S+) x (\S+)/g, '$2 x $1');
}

export function opened(text: string, at: number | 'end' = 'end'): Timeline {
  const timeline = new Timeline();
  expect(timeline.open(text, { at }).problems).toEqual([]);
  return timeline;
}

export function textOf(commands: readonly Command[]): string {
  return commands.map(printCommand).join('\n');
}

/** The scenario's lines, without the file's heading. */
export function linesOf(timeline: Timeline): string[] {
  return timeline.text().split('\n').filter(Boolean).slice(1);
}

export function playOut(timeline: Timeline): Snapshot {
  return timeline.step(Number.MAX_SAFE_INTEGER);
}

export function offersOf({ offers }: Snapshot): Offer['id'][] {
  return offers.map((offer) => offer.id);
}

export function queueOf({ book }: Snapshot, side: Side): string[] {
  return book.levels[side].flatMap((level) => level.parts.map((part) => `${part.order} ${part.size}`));
}
