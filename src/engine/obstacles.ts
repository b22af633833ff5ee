import type { Micros } from './clock.ts';
import type { Price } from './price.ts';
import type { Ruling } from './rules.ts';

/** What stops a taker from trading with `contra`, a resting order that its price reaches at `price`. */
export type Obstacle = Ruling & { readonly contra: string; readonly price: Price } & (
    | { readonly kind: 'trade-through'; readonly away: Price }
    /** MATCH-3, OLD-9: only a taker priced beyond `lockPrice` can have it. */
    | { readonly kind: 'locked'; readonly lockPrice: Price }
    | { readonly kind: 'contra-minimum'; readonly minimum: number; readonly available: number }
    | {
        readonly kind: 'own-minimum';
        readonly minimum: number;
        readonly available: number;
        readonly each: boolean;
      }
    /** TYPE-5, TYPE-6: too little price improvement. */
    | { readonly kind: 'post-only' }
    | { readonly kind: 'collar'; readonly collar: Price }
    /** OLD-7: once posted, a reactive order sees no hidden orders, and a passive or direct one none at all. */
    | { readonly kind: 'unseen'; readonly blindTo: 'hidden' | 'all' }
  );

/** One answer to "why has it not traded?". */
export type Hindrance = Ruling &
  (
    | { readonly kind: 'held'; readonly until: Micros | null }
    | {
        readonly kind: 'in-flight';
        readonly size: number;
        readonly venue: string | null;
        readonly due: Micros;
      }
    /** Between two beats of one command: it is being entered, or its turn to take is about to come. */
    | { readonly kind: 'entering' }
    | { readonly kind: 'about-to-take'; readonly contra: string }
    /** No contra order lies within `reach`, its range end if `byRange`, and otherwise its ranked price. */
    | {
        readonly kind: 'out-of-reach';
        readonly reach: Price;
        readonly byRange: boolean;
        readonly nearest: { readonly order: string; readonly price: Price } | null;
      }
    | { readonly kind: 'obstacle'; readonly obstacle: Obstacle }
    /** It locks or crosses `contra`, but a resting order takes only by Trade Now or Discretion, and neither applies. */
    | { readonly kind: 'resting-lock'; readonly contra: string; readonly price: Price }
    /** DISC-7: the other side has a Discretionary IOC in flight. */
    | { readonly kind: 'contra-in-flight'; readonly contra: string }
    /** An away quote is within its reach, and it does not route (at all, or once posted). */
    | {
        readonly kind: 'not-routing';
        readonly venue: string;
        readonly price: Price;
        readonly routable: boolean;
      }
  );
