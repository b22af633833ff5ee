import type { OrderSpec, OrderType, PegKind } from '../../engine/commands.ts';
import { formatPrice } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { count } from '../../explain/words.ts';
import type { Draft, PegDraft } from './draft.ts';
import { portOf, rangeEndText, type Surroundings } from './order.ts';

export const SIDE_LABELS: Readonly<Record<Side, string>> = { buy: 'Buy', sell: 'Sell' };

export const TYPE_HINTS: Readonly<Record<OrderType, string>> = {
  'price-to-comply': 'Shown. If it would lock the away quote, it ranks there and shows a tick behind.',
  'price-to-display': 'Shown. If it would lock the away quote, it ranks and shows a tick behind.',
  'non-displayed': 'Hidden. It ranks behind the shown orders at its price.',
  'post-only': 'Shown. It posts, and takes only at a price better than its limit.',
  'midpoint-post-only': 'Hidden at the midpoint. It takes only at a better price.',
};

export const PEG_LABELS: Readonly<Record<PegKind, string>> = {
  primary: 'Primary',
  market: 'Market',
  midpoint: 'Midpoint',
};

export const ROUTING_LABELS: Readonly<Record<Draft['route'], string>> = {
  off: 'Off',
  passive: 'Passive',
  reactive: 'Reactive',
  direct: 'Direct',
};

export const ROUTING_HINTS: Readonly<Record<Draft['route'], string>> = {
  off: 'Passive routes on entry, reactive also once posted, and direct before it tries this book.',
  passive: 'Tries this book, then the away quotes. Once posted, it stays put.',
  reactive: 'As passive, but once posted it leaves for any away quote that comes within reach.',
  direct: 'Goes to the away quotes first, and only then tries this book.',
};

/** The offset is signed as it moves the price: `Primary − 0.02`. */
export function summarisePeg(side: Side, { to, offset, amount }: PegDraft): string {
  if (offset === 'none') return PEG_LABELS[to];
  return `${PEG_LABELS[to]} ${(offset === 'aggressive') === (side === 'buy') ? '+' : '−'} ${amount}`;
}

export function summariseDiscretion(draft: Draft, around: Surroundings): string | null {
  if (draft.discretion === 'off') return null;
  if (draft.discretion === 'fixed') return `to ${rangeEndText(draft, around)}`;
  return `to ${summarisePeg(draft.side, draft.rangePeg)}${draft.cap.trim() && `, cap ${draft.cap}`}`;
}

export function summariseMore(draft: Draft, around: Surroundings): string | null {
  const port = portOf(draft, around);
  const parts = [
    draft.minimum !== 'off' && `min ${draft.minimumSize}${draft.minimum === 'each' ? ' each' : ''}`,
    draft.ioc && 'IOC',
    draft.iso && 'ISO',
    port ? `port ${port.name}` : draft.protocol !== 'rash' && draft.protocol.toUpperCase(),
  ];
  return parts.filter(Boolean).join(', ') || null;
}

/** What the send button says: `Buy 150 at 11.03`. */
export function sendLabel({ side, size, type, limit, peg }: OrderSpec): string {
  const start = `${SIDE_LABELS[side]} ${count(size)}`;
  const to = peg?.to ?? (type === 'midpoint-post-only' ? 'midpoint' : null);
  if (limit === undefined) return to ? `${start}, ${to} peg` : `${start} with no limit`;
  return to ? `${start}, ${to} peg to ${formatPrice(limit)}` : `${start} at ${formatPrice(limit)}`;
}
