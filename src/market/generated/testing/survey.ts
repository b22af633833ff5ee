import type { Command, OrderSpec, Settings } from '../../../engine/commands.ts';
import type { EngineEvent } from '../../../engine/events.ts';
import { tickAt } from '../../../engine/price.ts';
import { Exchange, FEED_STEP } from '../../exchange.ts';
import { PRESETS, type MarketSpec, type Preset } from '../presets.ts';

export const ALL_PRESETS = Object.keys(PRESETS) as Preset[];

export function started(spec: MarketSpec, warmUp = 0, settings: Partial<Settings> = {}): Exchange {
  const exchange = new Exchange(settings);
  exchange.apply({ kind: 'market', ...spec });
  run(exchange, warmUp);
  return exchange;
}

export function run(exchange: Exchange, count: number): EngineEvent[] {
  return exchange.apply({ kind: 'advance', count });
}

/** What a market does in so many commands. Most figures are counts. */
export function survey(exchange: Exchange, commands: number) {
  const seen = { ioc: 0, reEntry: 0, tradeNow: 0, trades: 0, routed: 0, refused: 0, idleTakers: 0 };
  const book = { lockedOrCrossed: 0, oneSided: 0, mostOrders: 0, meanOrders: 0, meanWidth: 0 };
  for (let sent = 0; sent < commands; sent++) {
    const events = exchange.take(FEED_STEP);
    for (const event of events) {
      if (event.kind === 'ioc-generated') seen[event.venue === null ? 'ioc' : 'routed']++;
      if (event.kind === 'ioc-returned' && event.venue === null) seen.reEntry++;
      if (event.kind === 'trade-now') seen.tradeNow++;
      if (event.kind === 'trade') seen.trades++;
      if (event.kind === 'rejected' || event.kind === 'ignored') seen.refused++;
    }
    const last = events.at(-1);
    if (last?.kind === 'cancelled' && last.reason === 'ioc' && !events.some(({ kind }) => kind === 'trade'))
      seen.idleTakers++;
    const { buy, sell } = exchange.nbbo();
    if (buy === null || sell === null) book.oneSided++;
    else if (buy >= sell) book.lockedOrCrossed++;
    else book.meanWidth += (sell - buy) / tickAt(buy) / commands;
    const orders = exchange.openOrders().length;
    book.mostOrders = Math.max(book.mostOrders, orders);
    book.meanOrders += orders / commands;
  }
  return { ...seen, ...book };
}

/** Sends a user's order into a copy of the market, and follows it for so many commands. */
export function follow(exchange: Exchange, terms: Omit<OrderSpec, 'name'>, commands: number) {
  const copy = exchange.clone();
  const order: Command = { kind: 'order', spec: { name: 'A', ...terms } };
  const fate = { filled: 0, moves: 0, reEntries: 0, tradeNows: 0 };
  for (const event of [...copy.apply(order), ...run(copy, commands)]) {
    if (event.kind === 'trade' && (event.taker === 'A' || event.maker === 'A')) fate.filled += event.size;
    if (event.kind === 'lifted' && event.order === 'A' && event.cause === 'peg') fate.moves++;
    if (event.kind === 'ioc-returned' && event.order === 'A') fate.reEntries++;
    if (event.kind === 'trade-now' && event.order === 'A') fate.tradeNows++;
  }
  return fate;
}
