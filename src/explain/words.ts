import { formatDuration, type DURATION_UNITS, type Micros } from '../engine/clock.ts';
import type { Side } from '../engine/side.ts';

/** Every word that turns round with the side, so that one sentence serves buyers and sellers. */
export const SIDE_WORDS = {
  buy: {
    quote: 'bid',
    aQuote: 'a bid',
    trader: 'buyer',
    trades: 'buys',
    counterparty: 'from',
    asFarAs: 'up to',
    beyond: 'above',
    behind: 'below',
  },
  sell: {
    quote: 'offer',
    aQuote: 'an offer',
    trader: 'seller',
    trades: 'sells',
    counterparty: 'to',
    asFarAs: 'down to',
    beyond: 'below',
    behind: 'above',
  },
} as const satisfies Record<Side, Record<string, string>>;

const GROUPED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6 });

export function count(value: number): string {
  return GROUPED.format(value);
}

export function shares(size: number): string {
  return `${count(size)} ${size === 1 ? 'share' : 'shares'}`;
}

/** A regular verb that agrees with a number: `1 stays`, `300 stay`. */
export function agree(size: number, verb: string): string {
  if (size !== 1) return verb;
  return verb === 'are' ? 'is' : `${verb}${verb.endsWith('o') ? 'es' : 's'}`;
}

/** `A`, `A and B`, `A, B and C`; a longer list ends in a count, since it is read aloud. */
export function list(items: readonly string[], total = items.length): string {
  const told = total > 3 ? [...items.slice(0, 2), `${count(total - 2)} others`] : items;
  return told.length > 1 ? `${told.slice(0, -1).join(', ')} and ${told.at(-1)}` : told.join('');
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

/** `first`, `second`… `11th`, `22nd`. */
export function ordinal(place: number): string {
  const word = ['first', 'second', 'third', 'fourth', 'fifth'][place - 1];
  const teen = place % 100 > 10 && place % 100 < 14;
  return word ?? `${count(place)}${(!teen && ['th', 'st', 'nd', 'rd'][place % 10]) || 'th'}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Joins the sentences that apply. */
export function sentences(...parts: readonly (string | null | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

const SPOKEN_UNITS: Record<keyof typeof DURATION_UNITS, (amount: number) => string> = {
  h: (amount) => (amount === 1 ? 'hour' : 'hours'),
  min: (amount) => (amount === 1 ? 'minute' : 'minutes'),
  s: (amount) => (amount === 1 ? 'second' : 'seconds'),
  ms: () => 'ms',
  us: () => 'µs',
};

/** `1 second`, `500 ms`. */
export function duration(length: Micros): string {
  const written = formatDuration(length);
  const amount = parseInt(written, 10);
  const unit = written.replace(/^\d+/, '') as keyof typeof DURATION_UNITS;
  return `${count(amount)} ${SPOKEN_UNITS[unit](amount)}`;
}
