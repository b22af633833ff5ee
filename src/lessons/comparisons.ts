import type { Edition } from '../engine/commands.ts';
import type { RuleId } from '../engine/rules.ts';
import contraMinimum from './comparisons/contra-minimum.book?raw';
import midpointSetsOffTradeNow from './comparisons/midpoint-sets-off-trade-now.book?raw';
import ownMinimum from './comparisons/own-minimum.book?raw';
import pegAtLimit from './comparisons/peg-at-limit.book?raw';
import pegHeld from './comparisons/peg-held.book?raw';
import peggedRangeHidden from './comparisons/pegged-range-hidden.book?raw';
import peggedRangePassive from './comparisons/pegged-range-passive.book?raw';
import postOnlyNeverTakes from './comparisons/post-only-never-takes.book?raw';
import postingFirst from './comparisons/posting-first.book?raw';
import priceTime from './comparisons/price-time.book?raw';
import routableRace from './comparisons/routable-race.book?raw';
import routingMore from './comparisons/routing-more.book?raw';
import sizedIoc from './comparisons/sized-ioc.book?raw';
import tradeNowOnOuch from './comparisons/trade-now-on-ouch.book?raw';
import whoTakesTheLock from './comparisons/who-takes-the-lock.book?raw';

export interface ReadyComparison {
  readonly id: string;
  readonly title: string;
  /** The public number of the PSX filing that made the change. */
  readonly filing: string;
  /** Before the filing, and after. */
  readonly editions: readonly [Edition, Edition];
  /** The earlier behaviour that it is about. */
  readonly rule: RuleId;
  readonly watch: string;
  /** Who gains by the change. */
  readonly gains: string;
  readonly text: string;
}

const DISCRETION = { filing: 'SR-Phlx-2021-67', editions: ['2021-07', '2021-10'] } as const;
const PEGS = { filing: 'SR-Phlx-2021-40', editions: ['2021-06', '2021-07'] } as const;
const MINIMUM = { filing: 'SR-Phlx-2024-22', editions: ['2021-10', '2024-05'] } as const;

/** At least one for each filed change. Compare opens on the first. */
export const COMPARISONS: readonly [ReadyComparison, ...ReadyComparison[]] = [
  {
    id: 'sized-ioc',
    title: 'A sized IOC against a whole-size one',
    ...DISCRETION,
    rule: 'OLD-4',
    watch:
      'S offers 200 inside A’s range. See how much of A leaves the book to get them, and who is first in line afterwards.',
    gains: 'A gains: it keeps its place, so T fills it and not B.',
    text: sizedIoc,
  },
  {
    id: 'posting-first',
    title: 'Posting first against an IOC first',
    ...DISCRETION,
    rule: 'OLD-3',
    watch: 'A arrives before B. See whether A is on the book yet when B joins the line.',
    gains: 'A gains: it is first in line, so S fills it and not B.',
    text: postingFirst,
  },
  {
    id: 'price-time',
    title: 'Price and time against a random draw',
    ...DISCRETION,
    rule: 'OLD-5',
    watch: 'S lies in both ranges and has enough for only one buyer. See whose Discretionary IOC goes first.',
    gains:
      'B gains: its range reaches higher, so it wins every time. The old draw, here won by A, could go either way.',
    text: priceTime,
  },
  {
    id: 'routable-race',
    title: 'A routable order’s IOC in a race',
    ...DISCRETION,
    rule: 'OLD-6',
    watch:
      'R gets to S while A’s IOC is in flight. See whether that IOC is priced high enough to take T in its stead.',
    gains: 'A gains: priced at the range end, its IOC takes T before Q can.',
    text: routableRace,
  },
  {
    id: 'routing-more',
    title: 'Routing more than the quote shows',
    ...DISCRETION,
    rule: 'OLD-6',
    watch: 'ARCA shows 100 and hides 400 behind them. See how many shares A sends there.',
    gains: 'A gains: its larger IOC finds the hidden shares, and fills all 500.',
    text: routingMore,
  },
  {
    id: 'pegged-range-hidden',
    title: 'A routable pegged range sees hidden orders',
    ...DISCRETION,
    rule: 'OLD-7',
    watch: 'H is hidden, and inside the pegged range of the reactive order A. See whether A notices.',
    gains: 'A and H both gain: they trade, where before both sat waiting.',
    text: peggedRangeHidden,
  },
  {
    id: 'pegged-range-passive',
    title: 'A passive pegged range keeps looking',
    ...DISCRETION,
    rule: 'OLD-7',
    watch: 'A has posted when S appears, in plain sight, inside its pegged range. See whether A still looks.',
    gains: 'A and S both gain: they trade, where before A had stopped looking.',
    text: peggedRangePassive,
  },
  {
    id: 'peg-held',
    title: 'A peg held against one refused',
    ...PEGS,
    rule: 'OLD-8',
    watch:
      'A pegs to the bid, and for 200 ms there is none. See whether A is still there when the bid returns.',
    gains: 'A gains: it need not be sent again, and S fills it.',
    text: pegHeld,
  },
  {
    id: 'peg-at-limit',
    title: 'A peg held against one accepted at its limit',
    ...PEGS,
    rule: 'OLD-8',
    watch: 'With no bid to follow, the hidden peg A either waits or posts at its limit. See what it pays.',
    gains: 'A gains: it pays the bid, 10.00, and not its limit, 10.03. S loses a generous buyer.',
    text: pegAtLimit,
  },
  {
    id: 'trade-now-on-ouch',
    title: 'Automatic Trade Now against the instruction',
    ...PEGS,
    rule: 'OLD-10',
    watch:
      'P locks H, which came by OUCH. See whether H takes at once, or must wait for its owner while S slips in.',
    gains: 'H gains: it takes P at once. Its owner’s instruction used to arrive after S.',
    text: tradeNowOnOuch,
  },
  {
    id: 'midpoint-sets-off-trade-now',
    title: 'Midpoint Peg Post-Only sets off Trade Now',
    ...PEGS,
    rule: 'OLD-9',
    watch: 'M posts at the midpoint and locks H, which has Trade Now. See whether H answers.',
    gains: 'H and M both gain: the lock clears, and M is still the maker.',
    text: midpointSetsOffTradeNow,
  },
  {
    id: 'who-takes-the-lock',
    title: 'Who can take a locking Midpoint Peg Post-Only',
    ...PEGS,
    rule: 'OLD-9',
    watch:
      'M locks the hidden H. T then sells at the locking price, and U a cent below it. See which of them gets M.',
    gains: 'T gains: the locking price is now enough, so M is gone before U comes.',
    text: whoTakesTheLock,
  },
  {
    id: 'own-minimum',
    title: 'Trade Now waits for its own minimum',
    ...MINIMUM,
    rule: 'OLD-1',
    watch: 'O2 needs 200 at once, and O1 has only 100. See what O2 does when O3 brings the other 100.',
    gains: 'All three gain: they fill, where before the book stayed locked.',
    text: ownMinimum,
  },
  {
    id: 'contra-minimum',
    title: 'Trade Now waits out the seller’s minimum',
    ...MINIMUM,
    rule: 'OLD-1',
    watch: 'O2 is too small for O1’s minimum, until O3 leaves O1 with 100. See whether O2 tries again.',
    gains: 'O1 and O2 gain: both fill, where before they stayed locked.',
    text: contraMinimum,
  },
  {
    id: 'post-only-never-takes',
    title: 'Trade Now leaves the post-only types',
    ...MINIMUM,
    rule: 'OLD-2',
    watch:
      'M’s port has Trade Now switched on, and S locks M at the midpoint. See whether the post-only M turns taker.',
    gains: 'M stays a maker, as its type intends, and T fills it. S loses the trade.',
    text: postOnlyNeverTakes,
  },
];
