// Scenarios that grow in one direction, to find work that grows faster than the file does.

export const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const price = (cents: number): string => (cents / 100).toFixed(2);
const QUOTE = 'quote 10.00 x 10.10\n';

/** Each is about `n` lines long. */
export const SHAPES: Record<string, (n: number) => string> = {
  'one price': (n) => lines(n, () => 'buy 1 @ 10'),
  'one price, mixed': (n) => lines(n, (i) => `sell 300 @ 10 ${['hidden', 'show 100', ''][i % 3]}`),
  'rising prices': (n) => lines(n, (i) => `buy 1 @ ${price(100 + i)}`),
  'falling prices': (n) => lines(n, (i) => `buy 1 @ ${price(100 + n - i)}`),
  'one sweep': (n) => `${lines(n, () => 'sell 1 @ 10')}buy ${n} @ 10\n`,
  trades: (n) => lines(n, (i) => `${i < n / 2 ? 'sell' : 'buy'} 1 @ 10`),
  cancels: (n) => lines(n / 2, (i) => `A${i}: buy 1 @ 10`) + lines(n / 2, (i) => `cancel A${i}`),
  modifies: (n) => lines(n / 2, (i) => `A${i}: buy 1 @ 10`) + lines(n / 2, (i) => `modify A${i} size 2`),
  'modifies, with reserve': (n) =>
    lines(n / 2, (i) => `A${i}: buy 300 @ 10 show 100`) + lines(n / 2, (i) => `modify A${i} size 400`),
  'waits, with pegs held': (n) => lines(n, (i) => (i < n / 2 ? 'buy 1 peg primary' : 'wait 1us')),
  'ranges out of reach': (n) =>
    QUOTE + lines(n, (i) => (i < n / 2 ? 'buy 1 @ 10 discretion 10.03' : 'sell 1 @ 10.05')),
  pegs: (n) => `${QUOTE}${lines(n, () => 'buy 1 peg midpoint')}quote 10.02 x 10.10\n`,
  'held pegs': (n) => `${lines(n, () => 'buy 1 peg primary')}${QUOTE}`,
  locks: (n) => QUOTE + lines(n, (i) => (i < n / 2 ? 'buy 1 @ 10.05 hidden' : 'sell 1 @ 10.05 post-only')),
  'in flight': (n) =>
    `latency 1s\nquote 10 x 10.10 size 1 x 999999\n${lines(n, () => 'buy 1 @ 10.10 route direct')}wait 2s\n`,
  venues: (n) => lines(n, (i) => `quote V${i % 64} ${price(900 + (i % 97))} x 10.10`),
  expects: (n) => lines(n / 2, (i) => `A${i}: buy 1 @ 10\nexpect A${i} resting 1 @ 10`),
  scenarios: (n) => lines(n / 2, () => 'scenario\nbuy 1 @ 10'),
  comments: (n) => `${lines(n, () => '# note')}buy 1 @ 10\n`,
  errors: (n) => lines(n, (i) => (i < n / 2 ? `A${i}: buy 1 @ 10` : `cancel Z${i}`)),
  market: (n) => `market calm\nadvance ${n}\n`,
};

/** Data files of `n` rows. */
export const DATA_SHAPES: Record<string, (n: number) => string> = {
  quotes: (n) => `bid,ask,venue\n${lines(n, (i) => `${price(900 + (i % 97))},10.10,V${i % 64}`)}`,
  'LOBSTER, one price': (n) => lines(n, (i) => `36000,1,${i + 1},100,100000,1`),
  'LOBSTER, many prices': (n) => lines(n, (i) => `36000,1,${i + 1},100,${10_000 + 100 * i},1`),
};
