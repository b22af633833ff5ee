import type {
  DiscretionSpec,
  Edition,
  OrderSpec,
  OrderType,
  PegKind,
  PegSpec,
  Protocol,
  RoutingStrategy,
  Venue,
} from '../engine/commands.ts';
import type { CancelReason, RejectReason } from '../engine/events.ts';
import { formatPrice } from '../engine/price.ts';
import { opposite, type Side } from '../engine/side.ts';
import { capitalise, count, SIDE_WORDS } from './words.ts';

export const TYPE_NAMES: Readonly<Record<OrderType, string>> = {
  'price-to-comply': 'Price to Comply',
  'price-to-display': 'Price to Display',
  'non-displayed': 'Non-Displayed',
  'post-only': 'Post-Only',
  'midpoint-post-only': 'Midpoint Peg Post-Only',
};

export const PEG_NAMES: Readonly<Record<PegKind, string>> = {
  primary: 'Primary peg',
  market: 'Market peg',
  midpoint: 'Midpoint peg',
};

export const PROTOCOL_NAMES: Readonly<Record<Protocol, string>> = {
  rash: 'RASH',
  fix: 'FIX',
  ouch: 'OUCH',
  flite: 'FLITE',
};

const ROUTING_NAMES: Readonly<Record<RoutingStrategy, string>> = {
  passive: 'Passive routing',
  reactive: 'Reactive routing',
  direct: 'Direct routing',
};

/** Short enough to stand beside a chip as it leaves. */
export const REASON_NAMES: Readonly<Record<CancelReason | RejectReason, string>> = {
  invalid: 'Invalid',
  protocol: 'Not on this protocol',
  'market-hours': 'Outside market hours',
  'no-peg-price': 'No peg price',
  'sub-dollar': '$1.00 or less',
  user: 'By its owner',
  ioc: 'IOC',
  'hold-expired': 'Hold expired',
  'midpoint-moved': 'Midpoint moved',
  collar: 'Beyond its collar',
  runaway: 'Runaway',
};

export const EDITION_NAMES: Readonly<Record<Edition, string>> = {
  '2021-06': 'June 2021',
  '2021-07': 'July 2021',
  '2021-10': 'October 2021',
  '2024-05': 'May 2024',
};

export const VENUE_NAMES: Readonly<Record<Venue, string>> = { psx: 'PSX', nasdaq: 'Nasdaq' };

export function protocolName(spec: OrderSpec): string {
  return PROTOCOL_NAMES[spec.protocol ?? 'rash'];
}

/** What a peg follows: `bid`, `offer` or `midpoint`. */
export function pegReference(side: Side, kind: PegKind): string {
  return kind === 'midpoint' ? kind : SIDE_WORDS[kind === 'primary' ? side : opposite(side)].quote;
}

/** `pegged to the bid`, `pegged 0.05 below the bid`. */
export function describePeg(side: Side, { to, offset }: PegSpec, reference = pegReference(side, to)): string {
  if (!offset || offset.amount === 0) return `pegged to the ${reference}`;
  const direction = SIDE_WORDS[side][offset.direction === 'aggressive' ? 'beyond' : 'behind'];
  return `pegged ${formatPrice(offset.amount)} ${direction} the ${reference}`;
}

function describeDiscretion(side: Side, discretion: DiscretionSpec): string {
  if (discretion.kind === 'fixed')
    return `discretion ${SIDE_WORDS[side].asFarAs} ${formatPrice(discretion.end)}`;
  const cap = discretion.cap === undefined ? '' : ` (cap ${formatPrice(discretion.cap)})`;
  return `discretion ${describePeg(side, discretion.peg)}${cap}`;
}

/** `Buy 500 at 11.00, Price to Display, discretion up to 11.03`. The default type and protocol go unsaid. */
export function describeOrder(spec: OrderSpec): string {
  const { side, peg, minimum } = spec;
  const limit = spec.limit === undefined ? null : formatPrice(spec.limit);
  const pegged = peg !== undefined || spec.type === 'midpoint-post-only';
  const price = peg ? ` ${describePeg(side, peg)}` : limit && !pegged ? ` at ${limit}` : '';
  return [
    `${capitalise(side)} ${count(spec.size)}${price}`,
    pegged && limit && `limit ${limit}`,
    spec.type !== 'price-to-comply' && TYPE_NAMES[spec.type],
    spec.discretion && describeDiscretion(side, spec.discretion),
    minimum && `minimum ${count(minimum.size)}${minimum.each ? ' in each fill' : ''}`,
    spec.tradeNow && 'Trade Now',
    spec.ioc && 'IOC',
    spec.iso && 'ISO',
    spec.route && ROUTING_NAMES[spec.route].toLowerCase(),
    spec.show !== undefined && `showing ${count(spec.show)}`,
    spec.port
      ? `on port ${spec.port.name} (${protocolName(spec)})`
      : protocolName(spec) !== 'RASH' && `on ${protocolName(spec)}`,
  ]
    .filter(Boolean)
    .join(', ');
}
