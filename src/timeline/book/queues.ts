import type { Price } from '../../engine/price.ts';
import { aggression, type Side } from '../../engine/side.ts';
import { countWhile } from '../search.ts';
import type { PartView } from '../snapshot.ts';

/** Where an order's parts stand. */
export interface Placing {
  readonly ranked: Price | null;
  readonly shown: Price | null;
  readonly parts: readonly PartView[];
}

export interface Level {
  readonly price: Price;
  /** MATCH-1: the parts shown at this price go before the hidden ones; each list is in timestamp order. */
  readonly shown: PartView[];
  readonly hidden: PartView[];
  size: number;
  /** How many orders have a part here, a shown part and a hidden part. */
  orders: number;
  showing: number;
  hiding: number;
}

/** One side of the rebuilt book. */
export class Queues {
  /** The best first. */
  levels: Level[] = [];
  /** How many parts show at each price. */
  private showing = new Map<Price, number>();
  /** Those prices, the best last. */
  private shownPrices: Price[] = [];
  private readonly side: Side;

  constructor(side: Side) {
    this.side = side;
  }

  clone(): Queues {
    const copy = new Queues(this.side);
    copy.levels = this.levels.map((level) => ({
      ...level,
      shown: [...level.shown],
      hidden: [...level.hidden],
    }));
    copy.showing = new Map(this.showing);
    copy.shownPrices = [...this.shownPrices];
    return copy;
  }

  level(price: Price): Level | undefined {
    const level = this.levels[this.indexOf(price)];
    return level?.price === price ? level : undefined;
  }

  /** In priority. */
  queue(price: Price): PartView[] {
    const level = this.level(price);
    return level ? [...level.shown, ...level.hidden] : [];
  }

  sharesBetterThan(price: Price): number {
    return this.levels.slice(0, this.indexOf(price)).reduce((sum, level) => sum + level.size, 0);
  }

  bestShown(): Price | null {
    return this.shownPrices.at(-1) ?? null;
  }

  add({ ranked, shown, parts }: Placing): void {
    if (ranked === null || parts.length === 0) return;
    const index = this.indexOf(ranked);
    let level = this.levels[index];
    if (level?.price !== ranked) {
      level = { price: ranked, shown: [], hidden: [], size: 0, orders: 0, showing: 0, hiding: 0 };
      this.levels.splice(index, 0, level);
    }
    for (const part of parts) {
      const line = lineOf(level, part, shown);
      line.splice(behind(line, part), 0, part);
      level.size += part.size;
      this.countShown(part, shown, 1);
    }
    countOrder(level, parts, shown, 1);
  }

  remove({ ranked, shown, parts }: Placing): void {
    if (ranked === null || parts.length === 0) return;
    const index = this.indexOf(ranked);
    const level = this.levels[index];
    if (level?.price !== ranked) throw new Error(`No level at ${ranked}`);
    for (const part of parts) {
      const line = lineOf(level, part, shown);
      line.splice(indexIn(line, part), 1);
      level.size -= part.size;
      this.countShown(part, shown, -1);
    }
    countOrder(level, parts, shown, -1);
    if (level.size === 0) this.levels.splice(index, 1);
  }

  private countShown(part: PartView, shown: Price | null, change: number): void {
    if (shown === null || part.reserve) return;
    const count = (this.showing.get(shown) ?? 0) + change;
    if (count === 0) this.showing.delete(shown);
    else this.showing.set(shown, count);
    if (count !== Math.max(0, change)) return;
    const { side, shownPrices } = this;
    const index = countWhile(shownPrices, (price) => aggression(side, price) < aggression(side, shown));
    if (count === 0) shownPrices.splice(index, 1);
    else shownPrices.splice(index, 0, shown);
  }

  private indexOf(price: Price): number {
    return countWhile(
      this.levels,
      (level) => aggression(this.side, level.price) > aggression(this.side, price),
    );
  }
}

function countOrder(level: Level, parts: readonly PartView[], shown: Price | null, change: number): void {
  level.orders += change;
  if (parts.some((part) => lineOf(level, part, shown) === level.shown)) level.showing += change;
  if (parts.some((part) => lineOf(level, part, shown) === level.hidden)) level.hiding += change;
}

export function indexIn(line: readonly PartView[], part: PartView): number {
  return line.lastIndexOf(part, behind(line, part));
}

export function lineOf(level: Level, part: PartView, shown: Price | null): PartView[] {
  return shown === level.price && !part.reserve ? level.shown : level.hidden;
}

/** A part stands behind every part with no later timestamp, but before its own reserve. */
function behind(line: readonly PartView[], part: PartView): number {
  return countWhile(
    line,
    (other) =>
      other.timestamp < part.timestamp ||
      (other.timestamp === part.timestamp && (part.reserve || !other.reserve)),
  );
}
