import collar from './examples/collar.book?raw';
import contraMinimumBefore from './examples/contra-minimum-before.book?raw';
import discretionaryIoc from './examples/discretionary-ioc.book?raw';
import heldPeg from './examples/held-peg.book?raw';
import iocBeforePosting from './examples/ioc-before-posting.book?raw';
import midpointInLockedMarket from './examples/midpoint-in-locked-market.book?raw';
import midpointPostOnlyLocksHidden from './examples/midpoint-post-only-locks-hidden.book?raw';
import midpointPostOnlyLocksShown from './examples/midpoint-post-only-locks-shown.book?raw';
import midpointPostOnlyTakes from './examples/midpoint-post-only-takes.book?raw';
import noTradeThrough from './examples/no-trade-through.book?raw';
import onlyALowerSeller from './examples/only-a-lower-seller.book?raw';
import ownMinimumBefore from './examples/own-minimum-before.book?raw';
import pegLimitAndRange from './examples/peg-limit-and-range.book?raw';
import pegRestsAtLimit from './examples/peg-rests-at-limit.book?raw';
import peggedPriceAndRange from './examples/pegged-price-and-range.book?raw';
import rangeCap from './examples/range-cap.book?raw';
import reserveRefresh from './examples/reserve-refresh.book?raw';
import reserveTakes from './examples/reserve-takes.book?raw';
import routeBookFirst from './examples/route-book-first.book?raw';
import routeDirect from './examples/route-direct.book?raw';
import routePassiveWakes from './examples/route-passive-wakes.book?raw';
import routeReactive from './examples/route-reactive.book?raw';
import routeTooLate from './examples/route-too-late.book?raw';
import subDollarCross from './examples/sub-dollar-cross.book?raw';
import threePegs from './examples/three-pegs.book?raw';
import tradeNowContraMinimum from './examples/trade-now-contra-minimum.book?raw';
import tradeNowOwnMinimum from './examples/trade-now-own-minimum.book?raw';
import tradeNowSubDollar from './examples/trade-now-sub-dollar.book?raw';

export interface Example {
  readonly id: string;
  readonly title: string;
  /** The public number of the filing that it is drawn from; null for routing and reserve, which have no filed example. */
  readonly filing: string | null;
  /** What to watch for, in a line. */
  readonly summary: string;
  /** One scenario, with its expectations. */
  readonly text: string;
}

/** The filings' worked examples: Discretion, then pegs, Trade Now and the post-only types; the earlier editions; routing and reserve. */
export const EXAMPLES: readonly Example[] = [
  {
    id: 'discretionary-ioc',
    title: 'A Discretionary IOC takes 200 of 500',
    filing: 'SR-Phlx-2021-67',
    summary: 'A posts all 500 first. Then 200 split off to buy from S, and the other 300 stay put.',
    text: discretionaryIoc,
  },
  {
    id: 'no-trade-through',
    title: 'A range may not trade through the away offer',
    filing: 'SR-Phlx-2021-67',
    summary: "S lies inside A's range, but another venue offers 11.02, so no IOC is generated.",
    text: noTradeThrough,
  },
  {
    id: 'pegged-price-and-range',
    title: 'Peg the price, the range or both',
    filing: 'SR-Phlx-2021-67',
    summary: 'The bid drops a cent. Watch which prices and which ranges follow it.',
    text: peggedPriceAndRange,
  },
  {
    id: 'range-cap',
    title: 'A pegged range stops at its cap',
    filing: 'SR-NASDAQ-2021-075',
    summary: "The bid jumps to 11.06, but A's range follows only as far as 11.05.",
    text: rangeCap,
  },
  {
    id: 'peg-limit-and-range',
    title: 'A peg leaves its limit, and its range passes it',
    filing: 'SR-Phlx-2021-40',
    summary: 'A follows the bid down from its limit of 11.00, and still buys at 11.04.',
    text: pegLimitAndRange,
  },
  {
    id: 'three-pegs',
    title: 'The three pegs and the two offsets',
    filing: 'SR-Phlx-2021-40',
    summary: 'Five pegged buys, one quote, five different prices.',
    text: threePegs,
  },
  {
    id: 'held-peg',
    title: 'A peg with no valid price is held',
    filing: 'SR-Phlx-2021-40',
    summary: 'The offset takes the price below zero. The order waits one second, then is cancelled.',
    text: heldPeg,
  },
  {
    id: 'collar',
    title: 'The collar cancels a market peg',
    filing: 'SR-Phlx-2021-40',
    summary: 'The offer jumps to 11.00, far past the collar set when the order arrived.',
    text: collar,
  },
  {
    id: 'midpoint-in-locked-market',
    title: 'A midpoint peg takes in a locked market',
    filing: 'SR-Phlx-2021-40',
    summary: 'With the NBBO locked at 11.03, that is the midpoint, and M trades there.',
    text: midpointInLockedMarket,
  },
  {
    id: 'trade-now-sub-dollar',
    title: 'Trade Now takes a Post-Only order',
    filing: 'SR-Phlx-2021-40',
    summary: 'P posts across hidden B, and it is B, the resting order, that takes.',
    text: tradeNowSubDollar,
  },
  {
    id: 'trade-now-own-minimum',
    title: 'Trade Now waits for its own minimum',
    filing: 'SR-Phlx-2024-22',
    summary: 'O2 needs 200. When a second seller makes that up, it takes both.',
    text: tradeNowOwnMinimum,
  },
  {
    id: 'trade-now-contra-minimum',
    title: "Trade Now waits out the seller's minimum",
    filing: 'SR-Phlx-2024-22',
    summary: "O3's trade shrinks O1's minimum to 100, and O2 takes the rest.",
    text: tradeNowContraMinimum,
  },
  {
    id: 'sub-dollar-cross',
    title: 'Post-Only crosses a hidden order under $1',
    filing: 'SR-Phlx-2021-40',
    summary: 'The price improvement is too small for P to take, so the book rests crossed.',
    text: subDollarCross,
  },
  {
    id: 'midpoint-post-only-takes',
    title: 'Midpoint Peg Post-Only takes a better price',
    filing: 'SR-Phlx-2021-40',
    summary: 'A hidden sell lies below the midpoint, so this post-only order does take.',
    text: midpointPostOnlyTakes,
  },
  {
    id: 'midpoint-post-only-locks-hidden',
    title: 'Midpoint Peg Post-Only locks a hidden order',
    filing: 'SR-Phlx-2021-40',
    summary: 'M locks S without trading, yet a later seller at the same price can take M.',
    text: midpointPostOnlyLocksHidden,
  },
  {
    id: 'midpoint-post-only-locks-shown',
    title: 'Midpoint Peg Post-Only locks a shown order',
    filing: 'SR-Phlx-2021-40',
    summary: 'While M locks D, a seller at 11.03 gets nothing and a seller at 11.02 trades.',
    text: midpointPostOnlyLocksShown,
  },
  {
    id: 'ioc-before-posting',
    title: 'Before: a full-size IOC, then posting',
    filing: 'SR-Phlx-2021-67',
    summary: 'July 2021: all 500 go out as an IOC, and only what is left posts.',
    text: iocBeforePosting,
  },
  {
    id: 'peg-rests-at-limit',
    title: 'Before: the peg rests at its limit',
    filing: 'SR-Phlx-2021-40',
    summary: 'June 2021: the peg with no valid price is not held.',
    text: pegRestsAtLimit,
  },
  {
    id: 'only-a-lower-seller',
    title: 'Before: only a lower seller reaches M',
    filing: 'SR-Phlx-2021-40',
    summary: 'June 2021: M locks hidden S, and a seller at that price gets nothing.',
    text: onlyALowerSeller,
  },
  {
    id: 'own-minimum-before',
    title: 'Before: its own minimum ends the chance',
    filing: 'SR-Phlx-2024-22',
    summary: 'October 2021: 200 are there at last, but O2 does not take them.',
    text: ownMinimumBefore,
  },
  {
    id: 'contra-minimum-before',
    title: "Before: the seller's minimum ends it",
    filing: 'SR-Phlx-2024-22',
    summary: "October 2021: O1's minimum shrinks, yet O2 and O1 stay locked.",
    text: contraMinimumBefore,
  },
  {
    id: 'route-book-first',
    title: 'This book first, then two venues',
    filing: null,
    summary: 'The surplus goes to ARCA and finds hidden size. EDGX gets an ISO.',
    text: routeBookFirst,
  },
  {
    id: 'route-direct',
    title: 'A direct order goes away first',
    filing: null,
    summary: 'A buys at ARCA, although hidden S is cheaper here.',
    text: routeDirect,
  },
  {
    id: 'route-reactive',
    title: 'Reactive leaves, passive stays',
    filing: null,
    summary: 'R goes after the new quote, and comes back behind P.',
    text: routeReactive,
  },
  {
    id: 'route-passive-wakes',
    title: 'A new timestamp wakes a passive order',
    filing: null,
    summary: 'P ignores the new quote until it is modified.',
    text: routePassiveWakes,
  },
  {
    id: 'route-too-late',
    title: 'The quote is gone when the IOC arrives',
    filing: null,
    summary: 'ARCA moves during the flight, so all 100 come back and post.',
    text: routeTooLate,
  },
  {
    id: 'reserve-refresh',
    title: 'Reserve shows a new part',
    filing: null,
    summary: 'The new 200 go behind B. The old 50 keep their place.',
    text: reserveRefresh,
  },
  {
    id: 'reserve-takes',
    title: 'Reserve takes with its whole size',
    filing: null,
    summary: 'A shows only 200 at a time, yet buys 300 on entry.',
    text: reserveTakes,
  },
];
