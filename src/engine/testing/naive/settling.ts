import { enter, enterAt } from './entering.ts';
import { nextToReact, useDiscretion } from './generating.ts';
import { take, tradeNowLater } from './matching.ts';
import { above } from './prices.ts';
import { reprice } from './repricing.ts';
import { cancel, flightsOf, hasPeg, isOpen, oldestFirst, total, type Flight, type State } from './state.ts';

const HOUR = 3_600_000_000;
const DAY = 24 * HOUR;
const [OPEN, CLOSE] = [9.5 * HOUR, 16 * HOUR];

export const inMarketHours = (state: State): boolean => state.time % DAY >= OPEN && state.time % DAY < CLOSE;

/** ROUTE-3. */
function fillAway(state: State, flight: Flight): number {
  const { side, spec } = flight.order;
  const quote = state.quotes.find((it) => it.venue === flight.venue && it.side !== side);
  if (!quote || above(side, quote.price, flight.price)) return 0;
  const size = Math.min(flight.size, quote.size + quote.hidden);
  quote.size -= size;
  state.quotes = state.quotes.filter((it) => it.size > 0);
  state.trades.push(`${spec.name} takes ${size} @ ${quote.price} from ${quote.venue}`);
  return size;
}

/** SEQ-1, step 1. */
function present(state: State): boolean {
  const due = state.flights.filter((flight) => flight.due <= state.time);
  if (due.length === 0) return false;
  for (const flight of due) {
    const { order, size, price, priced, venue } = flight;
    const others = total(order.parts) + order.offBook;
    flight.size -=
      venue === null ? take(state, order, { size, upTo: price, priced, others }) : fillAway(state, flight);
  }
  while (reprice(state));
  for (const order of new Set(due.map((flight) => flight.order))) {
    const back = due.filter((flight) => flight.order === order);
    state.flights = state.flights.filter((flight) => !back.includes(flight));
    const withheld = order.offBook > 0 && order.heldUntil === null && flightsOf(state, order).length === 0;
    order.offBook += total(back);
    if (order.cancelReason !== null) cancel(state, order, order.cancelReason);
    else if (order.ioc && !order.spec.route) cancel(state, order, 'ioc');
    else if (total(back) > 0 || withheld) enter(state, order, 'return');
  }
  return true;
}

function react(state: State): boolean {
  const order = nextToReact(state);
  if (order) enterAt(state, order, 'react', order.price!);
  return order !== undefined;
}

export function settle(state: State): void {
  while (present(state) || reprice(state) || tradeNowLater(state) || useDiscretion(state) || react(state));
  state.orders = state.orders.filter((order) => isOpen(state, order));
}

export function wait(state: State, duration: number): void {
  const end = state.time + duration;
  for (;;) {
    const close = CLOSE + DAY * (Math.floor((state.time - CLOSE) / DAY) + 1);
    const holds = state.orders.map((order) => order.heldUntil ?? Infinity);
    const next = Math.min(close, ...holds, ...state.flights.map((flight) => flight.due));
    if (next > end) break;
    state.time = next;
    settle(state);
    for (const order of oldestFirst(state.orders)) {
      if (order.heldUntil !== next) continue;
      cancel(state, order, 'hold-expired');
      settle(state);
    }
    if (next === close) for (const order of state.orders.filter(hasPeg)) cancel(state, order, 'market-hours');
    settle(state);
  }
  state.time = end;
}
