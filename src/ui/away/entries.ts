import { closeOf, DAY, type Micros } from '../../engine/clock.ts';
import {
  formatPrice,
  inPriceBounds,
  isValidPrice,
  isValidSize,
  MAX_PRICE,
  MAX_SIZE,
  MIN_PRICE,
  type Price,
} from '../../engine/price.ts';
import { readSize, readTypedPrice, type Field } from '../../scenario/reading/fields.ts';

/** Unlike an order, a quote cannot be rejected, so a bad price is stopped here. */
export function readQuotePrice(text: string): Field<Price> {
  const read = readTypedPrice(text);
  if ('error' in read) return read;
  const { value } = read;
  if (isValidPrice(value)) return { value };
  return typeof value === 'number' && inPriceBounds(value)
    ? { error: `${formatPrice(value)} is off the tick: 0.01 from 1.00 up, 0.0001 below.` }
    : { error: `A quote is on a tick, from ${formatPrice(MIN_PRICE)} to ${formatPrice(MAX_PRICE)}.` };
}

export function readQuoteSize(text: string, least: 0 | 1): Field<number> {
  const read = readSize(text);
  if ('error' in read || read.value === least || isValidSize(read.value)) return read;
  return { error: `Use a whole number from ${least} to ${MAX_SIZE.toLocaleString('en-US')}.` };
}

/** How long until the next close: tomorrow's, once today's has come. */
export function untilClose(time: Micros): Micros {
  const left = closeOf(time) - time;
  return left > 0 ? left : left + DAY;
}

const VENUES = ['ARCA', 'BATS', 'EDGX', 'IEX', 'NYSE', 'MEMX'];

export function suggestVenue(taken: readonly string[]): string {
  const free = (name: string): boolean => !taken.some((other) => other.toUpperCase() === name);
  let number = 1;
  while (!free(`AWAY${number}`)) number++;
  return VENUES.find(free) ?? `AWAY${number}`;
}
