import { count, shares } from '../explain/words.ts';

// The engine's answer and the misconceptions' are put in the same words, so that equal answers are equal strings
// and the wording gives nothing away.

export type Lot = readonly [name: string, size: number];

export const NO_TRADE = 'It does not trade';
export const NO_IOC = 'There is no IOC';
export const NO_RANGE = 'It has no range';
export const NO_TAKER = 'Nobody trades';
export const HELD = 'Nowhere: it is held off the book';
export const FILLED = 'Nowhere: it trades in full';
export const CANCELLED = 'Nowhere: it is cancelled';
export const REJECTED = 'Nowhere: it is rejected';

function inTurn(lots: readonly Lot[], word: string): string {
  const parts = lots.filter(([, size]) => size > 0).map(([name, size]) => `${name} ${word} ${count(size)}`);
  return parts.length === 1 ? `Only ${parts[0]}` : parts.join(', then ') || 'Nobody';
}

export const fills = (...lots: readonly Lot[]): string => inTurn(lots, 'for');
export const line = (...lots: readonly Lot[]): string => inTurn(lots, 'with');
export const traded = (size: number): string => (size > 0 ? shares(size) : 'None');
export const iocOf = (size: number): string => (size > 0 ? shares(size) : NO_IOC);
export const at = (price: string): string => `At ${price}`;
export const takes = (taker: string, maker: string): string => `${taker} takes, and ${maker} is the maker`;
export const sentTo = (venue: string | null, price: string): string =>
  `To ${venue ?? 'this book'}, priced at ${price}`;

export function resting(ranked: string, shown: string | null = ranked): string {
  if (shown === null) return `Hidden at ${ranked}`;
  return shown === ranked ? `Ranked and shown at ${ranked}` : `Ranked at ${ranked}, shown at ${shown}`;
}

/** The fills that `size` shares would make, if these orders stood in this order. */
export function fillsInTurn(size: number, lots: readonly Lot[]): string {
  let left = size;
  return fills(
    ...lots.map(([name, open]): Lot => {
      const taken = Math.min(left, open);
      left -= taken;
      return [name, taken];
    }),
  );
}
