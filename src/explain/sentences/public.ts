import type { EngineEvent, Posted, Printed, Trade } from '../../engine/events.ts';
import { formatPrice } from '../../engine/price.ts';
import type { Scene } from '../scene.ts';
import { agree, count, distinct, list, sentences, shares, SIDE_WORDS } from '../words.ts';
import { tellClock, tellQuote } from './market.ts';
import { orderIn } from './telling.ts';

/** `A's bid at 11.00`, if the market could see one just before the beat. */
function shownBefore(name: string, scene: Scene): string | null {
  const order = scene.before.order(name);
  if (!order || order.shown === null || order.onBook === 0) return null;
  return `${name}'s ${SIDE_WORDS[order.spec.side].quote} at ${formatPrice(order.shown)}`;
}

/** A shown size that falls. An order with reserve is passed over, since its size would give the reserve away. */
function shrinks(name: string, scene: Scene): string | null {
  const was = shownBefore(name, scene);
  const { onBook, spec } = orderIn(scene, name);
  if (!was || onBook === scene.before.order(name)?.onBook) return null;
  if (onBook === 0) return `${was} disappears.`;
  return spec.show === undefined ? `${was} drops to ${count(onBook)}.` : null;
}

function appears({ order: name, shown, size, reserve }: Posted, scene: Scene): string | null {
  if (shown === null) return null;
  const was = shownBefore(name, scene);
  const terms = `for ${count(size - reserve)} at ${formatPrice(shown)}`;
  return was
    ? `${was} is replaced by one ${terms}.`
    : `${name} shows ${SIDE_WORDS[orderIn(scene, name).spec.side].aQuote} ${terms}.`;
}

function printed({ size, price }: Trade | Printed): string {
  return `${shares(size)} ${agree(size, 'trade')} at ${formatPrice(price)}`;
}

function print(trade: Trade, scene: Scene): string {
  if (trade.how === 'routed') return `${printed(trade)} on ${trade.maker}.`;
  return sentences(
    `${printed(trade)}.`,
    !trade.makerReserve && shrinks(trade.maker, scene),
    trade.how === 'trade-now' && shrinks(trade.taker, scene),
  );
}

function visible(lead: EngineEvent, events: readonly EngineEvent[], scene: Scene): string | null {
  switch (lead.kind) {
    case 'posted':
      return appears(lead, scene);
    case 'trade':
      return print(lead, scene);
    case 'print':
      return `${printed(lead)}.`;
    case 'ioc-generated':
      return lead.from === 'book' ? shrinks(lead.order, scene) : null;
    case 'modified':
      return lead.keepsPlace ? shrinks(lead.order, scene) : null;
    case 'refreshed': {
      const { shown, spec } = orderIn(scene, lead.order);
      const { aQuote } = SIDE_WORDS[spec.side];
      return shown === null
        ? null
        : `${lead.order} shows ${aQuote} for ${count(lead.size)} at ${formatPrice(shown)}.`;
    }
    case 'quote':
      return tellQuote(lead, scene, events).sentence;
    case 'clock':
      return tellClock(lead, scene, events).sentence;
    default:
      return null;
  }
}

/** Shown orders that left the book in this beat and are not back by its end. */
function departures(events: readonly EngineEvent[], scene: Scene): string | null {
  const left = events.flatMap((event) =>
    event.kind === 'lifted' || event.kind === 'cancelled' ? [event.order] : [],
  );
  const gone = distinct(left).flatMap(
    (name) => (orderIn(scene, name).onBook === 0 && shownBefore(name, scene)) || [],
  );
  return gone.length === 0 ? null : `${list(gone)} ${agree(gone.length, 'disappear')}.`;
}

/** What the market could see of a beat: shown orders, quotes and prints, and never why they changed. */
export function tellPublic(lead: EngineEvent, events: readonly EngineEvent[], scene: Scene): string | null {
  return sentences(departures(events, scene), visible(lead, events, scene)) || null;
}
