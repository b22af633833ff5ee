import type { Venue } from '../engine/commands.ts';
import { CHANGES } from '../engine/editions.ts';
import { filed } from '../engine/rules.ts';
import { cited } from './citations.ts';
import { filingOf } from './filings.ts';
import type { Narration } from './narration.ts';

export type Change = keyof typeof CHANGES;

/** A few words for each change, then what happened before it, and what happens since. */
const CONTRASTS: Readonly<Record<Change, readonly [headline: string, before: string, since: string]>> = {
  tradeNowHasOneChance: [
    'Trade Now waits out a minimum',
    'Trade Now had one chance, when the locking order posted',
    'it takes as soon as no Minimum Quantity stands in the way',
  ],
  postOnlyCarriesTradeNow: [
    'No Trade Now on post-only',
    'Post-Only and Midpoint Peg Post-Only orders could carry Trade Now',
    'they cannot',
  ],
  iocBeforePosting: [
    'Posting comes first',
    'an order with Discretion began by sending its whole size as a Discretionary IOC',
    'it enters as any other order does, with no IOC first',
  ],
  wholeSizeIoc: [
    'The IOC is sized',
    'a Discretionary IOC took the whole order off the book',
    'it carries only the shares that it can get, and the rest keep their place',
  ],
  iocsInRandomOrder: [
    'Price and time decide',
    'Discretionary IOCs generated together were presented in random order',
    'they go by price, then time',
  ],
  routableIocMatchesTarget: [
    'A routable IOC reaches further',
    'a routable order’s IOC copied the price and size of the one order or quote that it found',
    'it is priced at the range end on this book, and may be larger than an away quote',
  ],
  peggedRangeSeesLess: [
    'A pegged range sees more',
    'a posted routable order with a pegged range missed hidden orders here, and shown ones too unless it was reactive',
    'it sees both',
  ],
  pegsAreRefused: [
    'Pegs are held',
    'a peg with no price was rejected, cancelled or put at its limit, and only a posted midpoint peg was held',
    'a peg that does not route is held, for a limited time',
  ],
  midpointPostOnlyStandsApart: [
    'A midpoint lock can trade',
    'a Midpoint Peg Post-Only order that locked a hidden order neither set off Trade Now nor could be taken at that price',
    'both can happen',
  ],
  tradeNowByInstruction: [
    'Trade Now is automatic',
    'Trade Now on OUCH and FLITE waited for an instruction from the order’s owner',
    'it acts by itself, and there is no instruction',
  ],
};

/** Why two editions part, in one sentence that names the filing. */
export function explainParting(change: Change, venue: Venue): Narration {
  const { rule, endedBy } = CHANGES[change];
  const [headline, before, since] = CONTRASTS[change];
  const sentence = `Before ${filingOf(endedBy, venue)?.number}, ${before}; since then ${since}.`;
  return { headline, ...cited(sentence, filed(rule), venue) };
}
