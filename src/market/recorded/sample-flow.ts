import { HOUR, MILLISECOND, type Micros } from '../../engine/clock.ts';
import { Random } from '../../engine/random.ts';
import { opposite, SIDES, type Side } from '../../engine/side.ts';
import type { OrderEvent, QuoteEvent } from './events.ts';

// The events of the samples. Saved scenarios name these, so a change here changes how they replay.

const CENT = 100;
const START = 10 * HOUR;
/** No side ever has more levels, so a book file of this depth shows everything. */
export const SAMPLE_DEPTH = 10;

interface Resting {
  readonly id: number;
  readonly price: number;
  size: number;
}

/** Makers quote around a fair price that wanders, and takers clear whatever it leaves behind. */
class OrderFlow {
  readonly events: OrderEvent[] = [];
  private readonly book: Record<Side, Resting[]> = { buy: [], sell: [] };
  private time: Micros = START;

  constructor(
    private readonly random: Random,
    private fair: number,
    private readonly format: 'itch' | 'lobster',
    private ids: number,
  ) {
    for (let ticks = 1; ticks <= 4; ticks++) for (const side of SIDES) this.add(side, ticks);
  }

  step(): void {
    const { random, book } = this;
    const side = random.pick(SIDES);
    const orders = book[side];
    const dice = random.next();
    this.time += (20 + random.below(200)) * MILLISECOND;
    if (orders.length < 7 || (dice < 0.42 && orders.length < 14))
      this.add(side, 1 + random.below(2 + random.below(4)));
    else if (dice < 0.62) this.remove('delete', side, random.pick(orders));
    else if (dice < 0.68) this.amend(side, random.pick(orders));
    else if (dice < 0.88) this.remove('execution', side, orders[0]!, 100 * (1 + random.below(3)));
    else if (dice < 0.9)
      this.emit('print', this.format === 'itch' ? null : side, { id: 0, price: this.fair, size: 100 });
    else this.move(side);
  }

  /** The fair price moves a cent toward the orders of `side`. */
  private move(side: Side): void {
    const other = opposite(side);
    this.fair += side === 'buy' ? -CENT : CENT;
    const ticks = (of: Side, { price }: Resting): number =>
      (of === 'buy' ? this.fair - price : price - this.fair) / CENT;
    this.add(side, 3);
    for (const order of this.book[side].filter((each) => ticks(side, each) < 1))
      this.remove('execution', side, order);
    this.add(other, 1);
    for (const order of this.book[other].filter((each) => ticks(other, each) > 6))
      this.remove('delete', other, order);
  }

  private amend(side: Side, order: Resting): void {
    if (order.size > 100) return this.remove('cancel', side, order, 100);
    if (this.format === 'lobster') return this.remove('delete', side, order);
    this.book[side].splice(this.book[side].indexOf(order), 1);
    this.add(side, 1 + this.random.below(3), order.id);
  }

  private add(side: Side, ticks: number, replaces?: number): void {
    const sign = side === 'buy' ? -1 : 1;
    const order = {
      id: ++this.ids,
      price: this.fair + sign * ticks * CENT,
      size: 100 * (1 + this.random.below(4)),
    };
    this.book[side].push(order);
    this.book[side].sort((a, b) => sign * (a.price - b.price));
    this.emit('add', side, order, replaces);
  }

  private remove(kind: OrderEvent['kind'], side: Side, order: Resting, most = Infinity): void {
    const size = Math.min(most, order.size);
    this.emit(kind, side, { ...order, size });
    order.size -= size;
    if (order.size === 0) this.book[side].splice(this.book[side].indexOf(order), 1);
  }

  private emit(kind: OrderEvent['kind'], side: Side | null, order: Resting, replaces?: number): void {
    this.events.push({ kind, time: this.time, side, ...order, replaces });
  }
}

export function orderFlow(
  format: 'itch' | 'lobster',
  seed: number,
  dollars: number,
  steps = 4000,
): OrderEvent[] {
  const flow = new OrderFlow(Random.seeded(seed), dollars * 100 * CENT, format, seed * 10_000);
  for (let step = 0; step < steps; step++) flow.step();
  return flow.events;
}

/** Three venues quote around a fair price that wanders. Any that it would leave crossed moves first. */
export function quoteFlow(seed: number, dollars: number, count = 3000): QuoteEvent[] {
  const random = Random.seeded(seed);
  const latest = new Map<string, QuoteEvent>();
  const events: QuoteEvent[] = [];
  const venues = ['EAST', 'WEST', 'LAKE'];
  let [fair, time] = [dollars * 100 * CENT, START];
  const away = (): number => CENT * (1 + random.below(3));
  const lots = (): number => 100 * (1 + random.below(5));
  const quote = (venue: string): void => {
    const [bid, ask] = [fair - away(), fair + away()];
    const event: QuoteEvent = { kind: 'quote', time, venue, bid, bidSize: lots(), ask, askSize: lots() };
    latest.set(venue, event);
    events.push(event);
  };
  venues.forEach(quote);
  while (events.length < count) {
    time += (20 + random.below(300)) * MILLISECOND;
    if (random.chance(0.25)) fair += random.pick([-CENT, CENT]);
    const stale = [...latest.values()].filter(({ bid, ask }) => bid >= fair || ask <= fair);
    for (const { venue } of stale) quote(venue);
    if (stale.length === 0) quote(random.pick(venues));
  }
  return events;
}
