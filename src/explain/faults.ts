import type { OrderSpec } from '../engine/commands.ts';
import type { Fault } from '../engine/faults.ts';
import {
  DOLLAR,
  formatPrice,
  MAX_PRICE,
  MAX_SIZE,
  MIN_PRICE,
  readPrice,
  type TypedPrice,
} from '../engine/price.ts';
import { protocolName, TYPE_NAMES } from './describe.ts';
import { count, SIDE_WORDS } from './words.ts';

export const SIZE_BOUNDS = `a whole number from 1 to ${count(MAX_SIZE)}`;
const PRICE_BOUNDS = `from ${formatPrice(MIN_PRICE)} to ${formatPrice(MAX_PRICE)}`;
const MARKET_HOURS = 'only in market hours, 09:30 to 16:00';

function offTick({ limit }: OrderSpec): string {
  if (limit === undefined) return 'The price is between ticks.';
  const step = belowDollar(limit)
    ? 'below 1.00, prices go in steps of 0.0001'
    : 'from 1.00 up, prices go in whole cents';
  return `${formatPrice(limit)} is between ticks: ${step}.`;
}

function belowDollar(value: TypedPrice): boolean {
  const whole = typeof value === 'string' ? readPrice(value.replace(/\..*/, '')) : value;
  return typeof whole === 'number' && whole < DOLLAR;
}

const cannot =
  (what: string) =>
  (spec: OrderSpec): string =>
    `A ${TYPE_NAMES[spec.type]} order cannot ${what}.`;
const notCarried =
  (what: string) =>
  (spec: OrderSpec): string =>
    `${protocolName(spec)} does not carry ${what}.`;

const FAULT_WORDS: Readonly<Record<Fault, (spec: OrderSpec) => string>> = {
  'size-out-of-bounds': () => `The size must be ${SIZE_BOUNDS}.`,
  'price-out-of-bounds': () => `The price must be ${PRICE_BOUNDS}.`,
  'price-off-tick': offTick,
  'no-limit': () => 'An order needs a limit or a peg.',
  'midpoint-post-only-without-limit': () => 'A Midpoint Peg Post-Only order needs a limit.',
  'post-only-with-peg': (spec) => cannot(spec.type === 'post-only' ? 'be pegged' : 'take a second peg')(spec),
  'post-only-with-discretion': cannot('have Discretion'),
  'post-only-with-minimum': cannot('have a Minimum Quantity'),
  'post-only-with-routing': cannot('route'),
  'post-only-with-reserve': cannot('have reserve'),
  'post-only-with-trade-now': cannot('have Trade Now'),
  'bad-offset': () => 'The offset is not a valid amount.',
  'midpoint-with-offset': () => 'A midpoint peg cannot have an offset.',
  'bad-range-end': () => `The range must end on a tick, ${PRICE_BOUNDS}.`,
  'bad-cap': () => `The cap must be on a tick, ${PRICE_BOUNDS}.`,
  'range-not-beyond-price': ({ side, limit }) =>
    `The range must end ${SIDE_WORDS[side].beyond} the order's price${limit === undefined ? '' : `, ${formatPrice(limit)}`}.`,
  'bad-minimum': () => `The minimum must be ${SIZE_BOUNDS}.`,
  'minimum-above-size': ({ size }) => `The minimum cannot be more than the order's size, ${count(size)}.`,
  'bad-reserve': () => `The shown size must be ${SIZE_BOUNDS}.`,
  'reserve-not-displayed': () => 'Only a displayed order can have reserve.',
  'routing-with-minimum': () => 'An order with a Minimum Quantity cannot route.',
  'routing-with-iso': () => 'An ISO cannot route.',
  'protocol-discretion': notCarried('Discretion'),
  'protocol-peg': notCarried('primary or market pegs'),
  'protocol-routing': notCarried('routing'),
  'protocol-reserve': notCarried('reserve'),
  'protocol-trade-now': (spec) =>
    `On ${protocolName(spec)}, only a Non-Displayed order can ask for Trade Now.`,
  'protocol-trade-now-instruction': (spec) =>
    `Under these rules, Trade Now on ${protocolName(spec)} is a separate instruction.`,
  'peg-outside-hours': () => `Pegs are accepted ${MARKET_HOURS}.`,
  'midpoint-post-only-outside-hours': () => `Midpoint Peg Post-Only is accepted ${MARKET_HOURS}.`,
  'midpoint-post-only-without-midpoint': () =>
    'Midpoint Peg Post-Only needs a midpoint, and a crossed or one-sided NBBO has none.',
  'ouch-without-midpoint': (spec) =>
    `There is no midpoint, and a peg on ${protocolName(spec)} is not held for one.`,
  'routable-without-peg-price': () => 'There is no peg price, and a routable peg is not held for one.',
  'old-without-peg-price': () =>
    'There is no peg price, and under these rules a new peg is not held for one.',
  'without-peg-price-or-limit': () => 'There is no peg price, and no limit to use instead.',
  'sub-dollar': () => 'A Midpoint Peg Post-Only order must be priced above 1.00.',
};

/** Why the exchange refuses this order, in a sentence short enough for a disabled choice on the ticket. */
export function explainFault(fault: Fault, spec: OrderSpec): string {
  return FAULT_WORDS[fault](spec);
}
