import { inMarketHours } from '../../engine/clock.ts';
import { midpointOf, type Price } from '../../engine/price.ts';
import type { Random } from '../../engine/random.ts';
import { opposite, type Side } from '../../engine/side.ts';
import type { Outlook } from '../feed.ts';
import type { Tuning } from './presets.ts';
import { ahead, lead, priceAt, rungOf, type Rung } from './rungs.ts';

/** The market as the next participant finds it. */
export class Scene {
  readonly nbbo: Record<Side, Price | null>;

  constructor(
    readonly outlook: Outlook,
    readonly tuning: Tuning,
    readonly random: Random,
    readonly fair: Rung,
  ) {
    this.nbbo = outlook.nbbo();
  }

  /** Where a market maker would like its best quote. */
  touch(side: Side): Rung {
    const bid = Math.round(this.fair - this.tuning.spread / 2);
    return side === 'buy' ? bid : bid + this.tuning.spread;
  }

  /** The NBBO's side, or the touch if it has none. */
  best(side: Side): Rung {
    const price = this.nbbo[side];
    return price === null ? this.touch(side) : rungOf(price);
  }

  /** The NBBO's width in ticks. */
  get width(): number {
    return this.best('sell') - this.best('buy');
  }

  /** Whether a peg would be accepted and priced at once. */
  get takesPegs(): boolean {
    return inMarketHours(this.outlook.time) && midpointOf(this.nbbo.buy, this.nbbo.sell) !== null;
  }

  /** Pulled back, if need be, so as not to lock the NBBO. */
  passive(side: Side, rung: Rung): Rung {
    if (this.nbbo[opposite(side)] === null) return rung;
    const furthest = ahead(side, this.best(opposite(side)), -1);
    return lead(side, rung, furthest) > 0 ? furthest : rung;
  }

  /** A price strictly inside the NBBO, where there is room; otherwise its own side. */
  inside(side: Side): Rung {
    return this.passive(side, ahead(side, this.best(side), 1 + this.random.below(this.width - 1)));
  }

  /** Whether this book has an order at its side of the NBBO. */
  bookIsBest(side: Side): boolean {
    return this.outlook.hasQueue(side, priceAt(this.best(side)));
  }

  /** The side of the NBBO that the fair value has passed, if any: its quote is there for the taking. */
  get staleSide(): Side | null {
    const bid = this.best('buy') - this.fair;
    const offer = this.fair - this.best('sell');
    if (bid < 0 && offer < 0) return null;
    return bid > offer ? 'buy' : 'sell';
  }

  /** Cheap shares trade in larger lots. */
  get lot(): number {
    return this.tuning.price < 1 ? 500 : 100;
  }

  /** Whole lots, and mostly few of them. */
  size(mostLots: number): number {
    const lots = 1 + Math.floor(this.random.next() * this.random.next() * mostLots);
    return lots * this.lot;
  }

  side(): Side {
    return this.random.chance(0.5) ? 'buy' : 'sell';
  }
}
