import type { Price } from '../../engine/price.ts';
import { aggression, better, type Side } from '../../engine/side.ts';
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
}

/** One side of the rebuilt book. */
export class Queues {
  /** The best first. */
  levels: Level[] = [];
  /** How many parts show at each price. */
  private showing = new Map<Price, number>();
  /** The best of those prices, until it has to be looked for again. */
  private best: Price | null | undefined = null;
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
    copy.best = this.best;
    return copy;
  }

  /** In priority. */
  queue(price: Price): PartView[] {
    const level = this.levels[this.indexOf(price)];
    return level?.price === price ? [...level.shown, ...level.hidden] : [];
  }

  sharesBetterThan(price: Price): number {
    return this.levels.slice(0, this.indexOf(price)).reduce((sum, level) => sum + level.size, 0);
  }

  bestShown(): Price | null {
    if (this.best !== undefined) return this.best;
    let best: Price | null = null;
    for (const price of this.showing.keys()) best = better(this.side, price, best);
    return (this.best = best);
  }

  add({ ranked, shown, parts }: Placing): void {
    if (ranked === null || parts.length === 0) return;
    const index = this.indexOf(ranked);
    let level = this.levels[index];
    if (level?.price !== ranked) {
      level = { price: ranked, shown: [], hidden: [], size: 0 };
      this.levels.splice(index, 0, level);
    }
    for (const part of parts) {
      const line = lineOf(level, part, shown);
      line.splice(behind(line, part), 0, part);
      level.size += part.size;
      this.countShown(part, shown, 1);
    }
  }

  remove({ ranked, shown, parts }: Placing): void {
    if (ranked === null || parts.length === 0) return;
    const index = this.indexOf(ranked);
    const level = this.levels[index];
    if (level?.price !== ranked) throw new Error(`No level at ${ranked}`);
    for (const part of parts) {
      const line = lineOf(level, part, shown);
      line.splice(line.lastIndexOf(part, behind(line, part)), 1);
      level.size -= part.size;
      this.countShown(part, shown, -1);
    }
    if (level.size === 0) this.levels.splice(index, 1);
  }

  private countShown(part: PartView, shown: Price | null, change: number): void {
    if (shown === null || part.reserve) return;
    const count = (this.showing.get(shown) ?? 0) + change;
    if (count === 0) this.showing.delete(shown);
    else this.showing.set(shown, count);
    if (count === 0 && shown === this.best) this.best = undefined;
    else if (change > 0 && this.best !== undefined) this.best = better(this.side, shown, this.best);
  }

  private indexOf(price: Price): number {
    return countWhile(
      this.levels,
      (level) => aggression(this.side, level.price) > aggression(this.side, price),
    );
  }
}

function lineOf(level: Level, part: PartView, shown: Price | null): PartView[] {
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
