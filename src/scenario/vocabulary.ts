import type { Edition, OrderType, PegKind, Protocol, RoutingStrategy, Venue } from '../engine/commands.ts';
import type { CancelReason, RejectReason } from '../engine/events.ts';
import type { Side } from '../engine/side.ts';

// The words that may stand at each place in a line, each with the help that completion shows beside it.

export type Words<W extends string = string> = Readonly<Record<W, string>>;

export const FORMAT = 1;
export const DEFAULT_VENUE = 'AWAY';
export const DEFAULT_QUOTE_SIZE = 100;
export const RESERVED: readonly string[] = ['no', 'trade', 'ioc', 'queue', 'nbbo'];

export const SIDE_WORDS: Words<Side> = {
  buy: 'an order: buy 100 @ 11.00',
  sell: 'an order: sell 100 @ 11.03',
};

export const KEYWORDS = {
  ...SIDE_WORDS,
  quote: 'set an away quote: quote 10.98 x 11.05',
  cancel: 'cancel an order',
  modify: 'change an order’s size or price',
  wait: 'move the clock: wait 500ms',
  latency: 'flight time of generated orders: latency 2ms',
  hold: 'how long a peg is held: hold 1s',
  'trade-now': 'send a Trade Now instruction',
  port: 'declare a port: port P1 ouch',
  expect: 'state what should have happened',
  market: 'start a generated market: market calm seed 7',
  replay: 'start a recorded market: replay FILE',
  advance: 'let the market send so many commands: advance 100',
  scenario: 'start a fresh market',
  rules: 'the edition of the rules',
  venue: 'whose rule numbers are cited',
  start: 'the time of day at the start: start 09:29:59',
  seed: 'the seed for random choices',
  format: 'the version of the file format',
} as const;

export const EDITION_WORDS: Words<Edition> = {
  '2021-06': 'before the three changes',
  '2021-07': 'pegs are held; Trade Now is automatic',
  '2021-10': 'Discretion posts first',
  '2024-05': 'Trade Now waits out Minimum Quantity',
};

export const VENUE_WORDS: Words<Venue> = { psx: 'cite PSX rules', nasdaq: 'cite Nasdaq rules' };

export const TYPE_WORDS: Words<OrderType | 'attributable' | 'hidden'> = {
  hidden: 'never displayed',
  'non-displayed': 'the same as hidden',
  'price-to-display': 'ranks where it is shown',
  attributable: 'the same as price-to-display',
  'price-to-comply': 'the default type',
  'post-only': 'takes only for price improvement',
  'midpoint-post-only': 'hidden at the midpoint; posts even when it locks',
};

export const ATTRIBUTE_WORDS = {
  discretion: 'a hidden range: discretion 11.03',
  peg: 'a price that follows the NBBO',
  'trade-now': 'takes an order that locks it',
  min: 'Minimum Quantity: min 200',
  ioc: 'immediate or cancel',
  iso: 'Intermarket Sweep Order',
  route: 'may go to away venues',
  show: 'reserve: show 100',
  via: 'its protocol or port',
} as const;

export const PEG_WORDS: Words<PegKind> = {
  primary: 'follows its own side of the NBBO',
  market: 'follows the other side of the NBBO',
  midpoint: 'follows the middle of the NBBO',
};

export const OFFSET_WORDS = {
  passive: 'an offset away from the market: passive 0.05',
  aggressive: 'an offset toward the market: aggressive 0.02',
} as const;

export const ROUTE_WORDS: Words<RoutingStrategy> = {
  passive: 'routes on entry, then stays',
  reactive: 'routes again when an away quote is in reach',
  direct: 'skips this book on arrival',
};

export const PROTOCOL_WORDS: Words<Protocol> = {
  rash: 'the default; carries every attribute',
  fix: 'like RASH',
  ouch: 'no Discretion, routing or reserve; midpoint pegs only',
  flite: 'like OUCH',
};

export const QUOTE_WORDS = {
  size: 'displayed sizes: size 200 x 300',
  hidden: 'hidden sizes: hidden 0 x 400',
} as const;

export const REPLAY_WORDS = {
  book: 'LOBSTER’s book file',
  symbol: 'which of the file’s symbols',
  venues: 'whose quotes count: venues N P',
  from: 'move its start to this time of day: from 09:30',
} as const;

export const MODIFY_WORDS = { size: 'its new open shares', price: 'its new limit' } as const;

export const EXPECT_WORDS = {
  trade: 'expect trade BUYER SELLER 200 @ 11.03',
  ioc: 'expect ioc NAME 200 @ 11.03',
  no: 'expect no trade, or no ioc',
  queue: 'expect queue buy 11.00 A B',
  nbbo: 'expect nbbo 11.00 x 11.06',
} as const;

export const NONE_WORDS = { trade: 'nothing traded', ioc: 'no IOC was generated' } as const;

export const IOC_WORDS = { to: 'the away venue that it went to', iso: 'it was marked ISO' } as const;

export const STATUS_WORDS = {
  resting: 'on the book: resting 300 @ 11.00',
  held: 'waiting for a peg price',
  filled: 'every share traded',
  'in-flight': 'open, with no shares on the book',
  cancelled: 'perhaps with a reason',
  rejected: 'perhaps with a reason',
} as const;

export const RESTING_WORDS = {
  shown: 'its shown price',
  hidden: 'it has no shown price',
  range: 'its range end',
  no: 'no range',
} as const;

export const REASON_WORDS: Words<CancelReason | RejectReason> = {
  user: 'its owner cancelled it',
  ioc: 'it could not trade at once',
  'hold-expired': 'it was held too long',
  'midpoint-moved': 'the midpoint passed its price',
  collar: 'its peg price passed the collar',
  runaway: 'it was entered again 1,000 times',
  invalid: 'a bad price, size or pair of attributes',
  protocol: 'its protocol does not carry that',
  'market-hours': 'a peg outside market hours',
  'no-peg-price': 'there was nothing to peg to',
  'sub-dollar': 'priced at $1.00 or less',
};

export const HYPHENATED: readonly string[] = Object.keys({
  ...KEYWORDS,
  ...EDITION_WORDS,
  ...TYPE_WORDS,
  ...STATUS_WORDS,
  ...REASON_WORDS,
}).filter((word) => word.includes('-'));
