import type { Micros } from '../../engine/clock.ts';
import type { EngineEvent } from '../../engine/events.ts';
import { isUsers } from '../../engine/ownership.ts';
import { midpointOf, type Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';

/** What the scorecard needs of an order that the book does not keep. */
export interface Tally {
  readonly arrived: Micros;
  readonly midpoint: Price | null;
  readonly firstFill: Micros | null;
  readonly lastFill: Micros | null;
  readonly timestamp: number | null;
  readonly placesLost: number;
  readonly asMaker: number;
  readonly asTaker: number;
  /** Shares times price, exactly: it can pass 2^53. */
  readonly notional: bigint;
}

interface Surroundings {
  readonly time: Micros;
  national(side: Side): Price | null;
}

/** So many of the user's latest orders are scored. */
export const MOST_SCORED = 100;

/** The user's orders, in order of arrival. Clones share the map until one of them changes it. */
export class Tallies {
  private map = new Map<string, Tally>();
  private shared = false;

  get byName(): ReadonlyMap<string, Tally> {
    return this.map;
  }

  clone(): Tallies {
    const copy = new Tallies();
    copy.map = this.map;
    copy.shared = this.shared = true;
    return copy;
  }

  /** Call before the book takes the event in. */
  note(event: EngineEvent, book: Surroundings): void {
    if (event.kind === 'accepted' || event.kind === 'rejected') {
      if (isUsers(event.order)) this.arrive(event.order, book);
    } else if (event.kind === 'posted') {
      const tally = this.map.get(event.order);
      if (!tally || tally.timestamp === event.timestamp) return;
      const placesLost = tally.placesLost + (tally.timestamp === null ? 0 : 1);
      this.put(event.order, { ...tally, timestamp: event.timestamp, placesLost });
    } else if (event.kind === 'trade') {
      this.fill(event.taker, 'asTaker', event, book.time);
      if (event.how !== 'routed') this.fill(event.maker, 'asMaker', event, book.time);
    }
  }

  private arrive(name: string, book: Surroundings): void {
    this.put(name, {
      arrived: book.time,
      midpoint: midpointOf(book.national('buy'), book.national('sell')),
      firstFill: null,
      lastFill: null,
      timestamp: null,
      placesLost: 0,
      asMaker: 0,
      asTaker: 0,
      notional: 0n,
    });
    if (this.map.size > MOST_SCORED) this.map.delete(this.map.keys().next().value as string);
  }

  private fill(
    name: string,
    role: 'asMaker' | 'asTaker',
    { size, price }: { size: number; price: Price },
    time: Micros,
  ): void {
    const tally = this.map.get(name);
    if (!tally) return;
    this.put(name, {
      ...tally,
      [role]: tally[role] + size,
      firstFill: tally.firstFill ?? time,
      lastFill: time,
      notional: tally.notional + BigInt(size) * BigInt(price),
    });
  }

  private put(name: string, tally: Tally): void {
    if (this.shared) [this.map, this.shared] = [new Map(this.map), false];
    this.map.set(name, tally);
  }
}
