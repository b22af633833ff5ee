export interface GlossaryEntry {
  readonly term: string;
  /** Other forms in which sentences use it. */
  readonly aliases: readonly string[];
  readonly meaning: string;
}

const entry = (term: string, aliases: readonly string[], meaning: string): GlossaryEntry => ({
  term,
  aliases,
  meaning,
});

export const GLOSSARY: readonly GlossaryEntry[] = [
  entry(
    'Away quote',
    ['away quotes', 'away bid', 'away offer', 'away market'],
    "Another venue's protected bid or offer. The away bid and away offer are the best of them.",
  ),
  entry(
    'Collar',
    [],
    'The worst price at which a pegged order may trade: $0.25 or 5% beyond the other side of the NBBO when it arrived, whichever is more.',
  ),
  entry(
    'Crossed',
    ['cross', 'crosses'],
    'A buy is priced above a sell, yet the two have not traded. A crossed NBBO has no midpoint.',
  ),
  entry(
    'Discretion',
    ['range', 'discretionary range', 'range end'],
    'A hidden willingness to trade beyond the price at which an order rests, as far as the end of its range.',
  ),
  entry(
    'Discretionary IOC',
    ['Discretionary IOCs'],
    "An order that the exchange generates from a resting order's shares, to go after shares inside its range. It is priced at the range end and never shown.",
  ),
  entry(
    'FIX',
    [],
    'The industry-wide protocol for sending orders. Here it carries everything that RASH does.',
  ),
  entry('FLITE', [], 'A cut-down protocol for sending orders. Here it has the same limits as OUCH.'),
  entry(
    'Held',
    ['hold'],
    'Kept off the book because a peg has no price. The order enters if it gets one in time, normally one second, and is otherwise cancelled.',
  ),
  entry(
    'Hidden',
    ['Non-Displayed', 'hidden price'],
    'On the book and able to trade, but not shown to the market at that price. It ranks behind the orders shown there.',
  ),
  entry(
    'In flight',
    [],
    'Said of a generated IOC that has left its order and not yet arrived. Other orders can get to the shares first.',
  ),
  entry(
    'IOC',
    ['IOCs', 'immediate or cancel'],
    'Immediate or cancel: the order trades what it can on arrival, and never rests.',
  ),
  entry(
    'ISO',
    ['Intermarket Sweep Order'],
    'Intermarket Sweep Order: its sender answers for the better quotes elsewhere, so it may trade through them.',
  ),
  entry(
    'Limit',
    [],
    "The worst price that an order's owner accepts: the most for a buy, the least for a sell. Only a discretionary range goes beyond it.",
  ),
  entry('Locked', ['lock', 'locks'], 'A buy and a sell stand at the same price, yet have not traded.'),
  entry('Maker', [], 'The order whose resting shares are taken in a trade. It provides the liquidity.'),
  entry('Market hours', [], 'From 09:30 until 16:00. Pegs are accepted only then.'),
  entry(
    'Market peg',
    [],
    'A peg that follows the other side of the NBBO: the offer for a buy, the bid for a sell.',
  ),
  entry(
    'Midpoint',
    ['midpoint peg'],
    "Halfway between the NBBO's bid and offer. It may be half a tick. An order pegged to it is always hidden.",
  ),
  entry(
    'Midpoint Peg Post-Only',
    [],
    'A hidden order at the midpoint that takes only at a better price than its own, and otherwise posts.',
  ),
  entry('Minimum Quantity', ['minimum'], 'The fewest shares that an order will trade at one time.'),
  entry(
    'NBBO',
    ['best bid', 'best offer'],
    'National best bid and offer: the highest shown bid and lowest shown offer on any venue, this one included.',
  ),
  entry(
    'Offset',
    [],
    'A fixed distance between a peg and the quote that it follows. Passive is away from the other side, and aggressive is toward it.',
  ),
  entry(
    'OUCH',
    [],
    'A simple, fast protocol for sending orders. Under these rules it cannot carry Discretion, primary or market pegs, or routing.',
  ),
  entry(
    'Own price',
    [],
    "An order's limit, or its peg price if it is pegged. The away quote can keep it from ranking there.",
  ),
  entry(
    'Peg',
    ['pegs', 'pegged', 'peg price'],
    'A price that the exchange keeps in step with the NBBO. A pegged order gets a new timestamp when it moves.',
  ),
  entry(
    'Post-Only',
    [],
    'A displayed order meant to rest. It takes only when that improves enough on its limit.',
  ),
  entry(
    'Price to Comply',
    [],
    'The default displayed order. If it would lock or cross an away quote, it ranks at that quote and is shown one tick back.',
  ),
  entry(
    'Price to Display',
    ['attributable'],
    'A displayed order that always ranks where it is shown, one tick back from an away quote that it would lock or cross.',
  ),
  entry(
    'Primary peg',
    [],
    'A peg that follows its own side of the NBBO: the bid for a buy, the offer for a sell.',
  ),
  entry('Race', [], 'Another order reaches the shares while a Discretionary IOC is on its way to them.'),
  entry(
    'Ranked price',
    ['ranked', 'ranks'],
    'The price at which an order stands in line and trades. It can be better than the price that it shows.',
  ),
  entry(
    'RASH',
    [],
    'The protocol for orders with advanced attributes, such as Discretion, pegs and routing. It is the default here.',
  ),
  entry(
    'Re-entry',
    ['re-enters', 're-enter'],
    'When a Discretionary IOC does not fill completely, its order leaves the book and enters again, whole, with a new timestamp.',
  ),
  entry('Reserve', [], 'The hidden part of an order that shows only some of its shares at a time.'),
  entry(
    'Routing',
    ['route', 'routes', 'routed', 'routable'],
    "Sending an order's shares to another venue whose quote is within its reach.",
  ),
  entry(
    'Shown price',
    [],
    'The price at which the market sees an order. Only shown prices count toward the NBBO.',
  ),
  entry(
    'Taker',
    [],
    'The order that starts a trade by taking resting shares. It is usually the newcomer, but Trade Now and Discretion let a resting order take.',
  ),
  entry('Tick', ['ticks'], 'The smallest step in price: $0.01 from $1.00 up, and $0.0001 below.'),
  entry(
    'Timestamp',
    [],
    "An order's number in the sequence of postings. Among like orders at one price, the earliest trades first.",
  ),
  entry(
    'Trade Now',
    [],
    'An attribute that lets an order resting at a hidden price take the order that locks or crosses it.',
  ),
  entry(
    'Trade-through',
    ['trade through'],
    "A trade here at a worse price than another venue's protected quote. Only an ISO may make one.",
  ),
];

const TERM_OF = new Map(
  GLOSSARY.flatMap(({ term, aliases }) =>
    [term, ...aliases].map((form) => [form.toLowerCase(), term] as const),
  ),
);

// Longest first, so that "Discretionary IOC" wins over "IOC". No form holds a character special to patterns.
const FORMS = new RegExp(
  `(?<![\\w-])(${[...TERM_OF.keys()].sort((a, b) => b.length - a.length).join('|')})(?![\\w-])`,
  'i',
);

export interface Span {
  readonly text: string;
  /** The glossary term that the text links to, if any. */
  readonly term: string | null;
}

/** Splits a sentence into spans that join up to it again. Only a term's first mention is linked. */
export function findTerms(sentence: string): Span[] {
  const spans: Span[] = [];
  for (const text of sentence.split(FORMS).filter(Boolean)) {
    const found = TERM_OF.get(text.toLowerCase()) ?? null;
    const term = spans.some((span) => span.term === found) ? null : found;
    const last = spans.at(-1);
    if (term === null && last?.term === null) spans[spans.length - 1] = { text: last.text + text, term };
    else spans.push({ text, term });
  }
  return spans;
}
