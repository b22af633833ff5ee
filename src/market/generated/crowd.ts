import type { AwayQuote, Command } from '../../engine/commands.ts';
import type { Price } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import * as send from './participants.ts';
import type { Role, Terms } from './participants.ts';
import type { Tuning } from './presets.ts';
import { Roster } from './roster.ts';
import { lead, rungOf } from './rungs.ts';
import type { Scene } from './scene.ts';
import { quoteFor, VENUES } from './venues.ts';

type Actor = Role | 'venue';

/** Who acts next, in parts of a hundred. */
const SHARES: Record<Actor, number> = { MM: 56, venue: 20, TK: 9, LM: 4, PG: 3, DS: 2, PO: 2, TN: 2, HD: 2 };
const ACTORS = Object.entries(SHARES).flatMap(([actor, share]) => Array<Actor>(share).fill(actor as Actor));

/** For how many commands an order is left to rest, at most. */
const PATIENCE: Record<Role, number> = { MM: 500, DS: 250, PG: 200, TN: 200, HD: 120, LM: 50, PO: 50, TK: 0 };

/** How often an order that betters the NBBO is gone in an instant: taken by a fast trader, or cancelled. */
const RACE_CHANCE = 0.3;
const RACE_CHANCE_WITH_LATENCY = 0.75;
/** How often an arrival is a Post-Only order that locks a Trade Now order. Chance alone would seldom do it. */
const LOCK_CHANCE = 0.03;

function betters(scene: Scene, { side, type, limit }: Terms): boolean {
  const shown = type === 'price-to-comply' || type === 'post-only';
  return shown && typeof limit === 'number' && lead(side, rungOf(limit), scene.best(side)) > 0;
}

/** Decides who acts next, and remembers what each has open. */
export class Crowd {
  private sent = 0;
  private roster = new Roster();
  private quotes: AwayQuote[] = [];
  private serials: Record<Role, number> = { MM: 0, TK: 0, LM: 0, PG: 0, DS: 0, HD: 0, PO: 0, TN: 0 };
  /** The order that the next command will race for. */
  private prey: string | null = null;
  private routed: string | null = null;

  get racing(): boolean {
    return this.prey !== null;
  }

  clone(): Crowd {
    const { roster, quotes, serials } = this;
    const own = { roster: roster.clone(), quotes: quotes.slice(), serials: { ...serials } };
    return Object.assign(new Crowd(), this, own);
  }

  /** The venues quote, and then the market makers fill both sides. */
  isOpening({ venues, depth }: Tuning): boolean {
    return this.sent < venues + 2 * depth;
  }

  act(scene: Scene): Command {
    const command = this.isOpening(scene.tuning)
      ? this.open(scene)
      : (this.race(scene) ?? this.mend(scene) ?? this.tidy(scene) ?? this.lock(scene) ?? this.arrive(scene));
    this.sent++;
    return command;
  }

  private open(scene: Scene): Command {
    const made = this.sent - scene.tuning.venues;
    if (made < 0) return this.quote(scene, this.sent);
    return this.enter(scene, 'MM', send.marketMaker(scene, made % 2 ? 'sell' : 'buy', made < 2));
  }

  /** DISC-7: with latency, this gets there before any Discretionary IOC, the user's too. */
  private race(scene: Scene): Command | null {
    const prey = this.prey === null ? null : scene.outlook.order(this.prey);
    this.prey = null;
    if (!prey || prey.ranked === null) return null;
    if (scene.random.chance(0.3)) return { kind: 'cancel', order: prey.name };
    return this.enter(scene, 'TK', send.immediate(opposite(prey.side), prey.onBook, rungOf(prey.ranked)));
  }

  /** A side of the NBBO that is missing is quoted again; one that is stale is pulled, or taken. */
  private mend(scene: Scene): Command | null {
    const { nbbo, staleSide, random, tuning } = scene;
    if (nbbo.buy === null || nbbo.sell === null) return this.quote(scene, random.below(tuning.venues));
    if (staleSide === null || random.chance(0.4)) return null;
    const venue = this.venueAt(staleSide, nbbo[staleSide]);
    if (venue >= 0) return this.quote(scene, venue);
    return this.take(scene, opposite(staleSide));
  }

  private tidy(scene: Scene): Command | null {
    const order = this.roster.review(scene, this.sent);
    return order && { kind: 'cancel', order: order.name };
  }

  private lock(scene: Scene): Command | null {
    if (!scene.random.chance(LOCK_CHANCE)) return null;
    const side = scene.side();
    const target = this.roster.oldest('TN', side) ?? this.roster.oldest('TN', opposite(side));
    const state = target && scene.outlook.order(target.name);
    if (!state || state.ranked === null) return null;
    const terms = send.locker(scene, opposite(state.side), state.ranked);
    return terms && this.enter(scene, 'PO', terms);
  }

  private arrive(scene: Scene): Command {
    const { random, tuning } = scene;
    const actor = random.pick(ACTORS);
    const side = scene.side();
    if (actor === 'venue') return this.quote(scene, random.below(tuning.venues));
    if (actor !== 'TK') return this.rest(scene, actor, side);
    // Most takers come only when this book has the best price. Otherwise there is room for a market maker.
    const comes = scene.bookIsBest(opposite(side)) || random.chance(0.1);
    return (comes ? this.take(scene, side) : null) ?? this.rest(scene, 'MM', opposite(side));
  }

  /** One routed order at a time, or a long latency would pile them up. */
  private take(scene: Scene, side: Side): Command | null {
    const terms = send.taker(scene, side);
    if (terms.route && this.routed !== null && scene.outlook.order(this.routed)) return null;
    return this.enter(scene, 'TK', terms);
  }

  /** Each kind of participant keeps only so many orders, which bounds the book. A market maker cancels its oldest. */
  private rest(scene: Scene, role: Role, side: Side): Command {
    const { depth } = scene.tuning;
    if (this.roster.count(role, side) >= (role === 'MM' ? depth : Math.ceil(depth / 12))) {
      const oldest = this.roster.oldest(role, side)!;
      const state = scene.outlook.order(oldest.name);
      if (state && role !== 'MM') return this.rest(scene, 'MM', side);
      this.roster.remove(oldest);
      if (state) return { kind: 'cancel', order: oldest.name };
    }
    return this.enter(scene, role, this.termsFor(scene, role, side));
  }

  private termsFor(scene: Scene, role: Role, side: Side): Terms {
    if (role === 'MM') return send.marketMaker(scene, side, !scene.bookIsBest(side));
    if (role === 'LM') return send.improver(scene, side);
    if (role === 'DS') return send.discretionary(scene, side);
    if (role === 'TN') return send.tradeNow(scene, side);
    if (role === 'PO') return send.postOnly(scene, side);
    return role === 'PG' && scene.takesPegs ? send.pegged(scene, side) : send.hidden(scene, side);
  }

  private enter(scene: Scene, role: Role, terms: Terms): Command {
    const name = `${role}-${++this.serials[role]}`;
    if (role !== 'TK') {
      const until = this.sent + PATIENCE[role] * (0.5 + scene.random.next() / 2);
      this.roster.add({ name, role, side: terms.side, until });
    }
    if (terms.route) this.routed = name;
    const raceChance = scene.tuning.latency > 0 ? RACE_CHANCE_WITH_LATENCY : RACE_CHANCE;
    if (role !== 'TK' && betters(scene, terms) && scene.random.chance(raceChance)) this.prey = name;
    terms.name = name;
    return { kind: 'order', spec: terms };
  }

  private quote(scene: Scene, venue: number): Command {
    return { kind: 'quote', quote: (this.quotes[venue] = quoteFor(VENUES[venue]!, scene)) };
  }

  private venueAt(side: Side, price: Price | null): number {
    return this.quotes.findIndex((quote) => quote[side]?.price === price);
  }
}
