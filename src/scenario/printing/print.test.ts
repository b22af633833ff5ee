import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printBook } from './print.ts';
import { readBook } from '../reading/read.ts';
import { caseText, scenariosOf, withoutLines } from '../testing/books.ts';
import { KEYWORDS, REASON_WORDS, TYPE_WORDS } from '../vocabulary.ts';

type Text = fc.Arbitrary<string>;

const word = (...words: string[]): Text => fc.constantFrom(...words);
const line = (...parts: (string | Text)[]): Text =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? word(part) : part)))
    .map((all) => all.join(' '));
const maybe = (...parts: (string | Text)[]): Text => fc.oneof(word(''), line(...parts));

const tick = fc.integer({ min: 100, max: 99_999 }).map((cents) => String(cents).replace(/..$/, '.$&'));
const price = fc.oneof(tick, word('0', '-1', '0.0001', '11.005', '1.0000001', '123456789012345'));
const lot = fc.integer({ min: 1, max: 999_999 }).map(String);
const size = fc.oneof(lot, word('0', '1.5', '-3', '0.00000001', '123456789012345678901234567890'));
const side = word('buy', 'sell');
const order = word('A', 'a', 'held');
const quoted = fc.oneof(tick, word('-'));
const peg = line('peg', word('primary', 'market', 'midpoint'), maybe(word('passive', 'aggressive'), price));

const statement = fc.oneof(
  line(
    side,
    size,
    maybe('@', price),
    maybe(word(...Object.keys(TYPE_WORDS))),
    maybe('discretion', fc.oneof(price, line(peg, maybe('cap', price)))),
    maybe(peg),
    maybe('min', size, maybe('each')),
    maybe('trade-now'),
    maybe('ioc'),
    maybe('iso'),
    maybe('route', word('passive', 'reactive', 'direct')),
    maybe('show', size),
    maybe('via', word('rash', 'fix', 'ouch', 'flite', 'p1')),
  ),
  line('quote', maybe('arca'), quoted, 'x', quoted, maybe('size', lot, 'x', lot), maybe('hidden 0 x', lot)),
  line(word('cancel', 'trade-now'), order),
  line('modify', order, maybe('size', size), maybe('price', price)),
  line(word('wait', 'latency', 'hold'), fc.nat(5000).map(String), word('us', 'ms', 's', 'min', 'h')),
  line('expect trade', order, word('A', 'away'), size, '@', price, maybe('taker', order)),
  line('expect ioc', order, size, '@', price, maybe('to away'), maybe('iso')),
  line(
    'expect',
    order,
    'resting',
    size,
    '@',
    price,
    maybe(word('hidden', 'shown 1')),
    maybe(word('no range', 'range 2')),
  ),
  line('expect', order, word('cancelled', 'rejected'), maybe(word(...Object.keys(REASON_WORDS)))),
  line('expect', word('no trade', 'no ioc', 'a held', 'held filled', 'A in-flight')),
  line('expect queue', side, price, maybe(order), maybe(order)),
  line('expect nbbo', quoted, 'x', quoted),
  word(''),
);

const scenario = fc
  .tuple(
    line('scenario', fc.string()),
    maybe('rules', word('2021-06', '2021-07', '2021-10')),
    maybe('venue nasdaq'),
    maybe('start', word('0:00', '09:29:59', '15:59:59.999', '12:00:00.000001')),
    maybe('seed', lot),
    line('port P1 ouch', maybe('trade-now'), '\nA: buy 1 @ 1\nheld: sell 1 @ 2'),
    fc.array(line(statement, maybe('#', fc.string()))).map((lines) => lines.join('\n')),
  )
  .map((lines) => lines.join('\n'));

function expectRoundTrip(text: string) {
  const read = scenariosOf(text);
  const printed = printBook(read);
  expect(withoutLines(scenariosOf(printed))).toEqual(withoutLines(read));
  expect(printBook(scenariosOf(printed))).toBe(printed);
}

test('printing a book and reading it again changes nothing', () => {
  const book = fc.array(scenario, { maxLength: 3 }).map((scenarios) => scenarios.join('\n'));
  fc.assert(fc.property(book, expectRoundTrip), { seed: 1, numRuns: 200 });
});

test.each(['core.book', 'filed-examples.book'])('%s survives printing', (file) =>
  expectRoundTrip(caseText(file)),
);

test('any jumble of words is either read or refused at a place in the line', () => {
  const piece = fc.oneof(
    word(...Object.keys(KEYWORDS), 'A:', '@', 'x', '-', '$', ':', '#'),
    price,
    fc.string(),
  );
  const jumble = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(' '));
  fc.assert(
    fc.property(jumble, (text) => {
      const [problem] = readBook(text).problems;
      if (!problem) return expectRoundTrip(`scenario Jumble\n${text}`);
      expect(problem.column).toBeGreaterThan(0);
      expect(problem.column).toBeLessThanOrEqual(text.length + 1);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
