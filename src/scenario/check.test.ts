import { describe, expect, test } from 'vitest';
import { checkScenario } from './check.ts';
import { scenarioOf } from './testing/books.ts';
import { mirror } from './testing/mirror.ts';

const DISCRETION =
  'quote 10.98 x 11.05\nB: buy 100 @ 11.00\nS: sell 200 @ 11.03\nA: buy 500 @ 11.00 discretion 11.03';
const SWEEP = 'S: sell 100 @ 10.00\nT: sell 100 @ 10.01\nA: buy 200 @ 10.01';
const TWO_IOCS =
  'A: buy 300 @ 11.00 discretion 11.03\nB: buy 300 @ 11.00 discretion 11.04\nS: sell 200 @ 11.02';
const FLYING = 'latency 2ms\nS: sell 200 @ 11.03\nA: buy 200 @ 11.00 discretion 11.03';
const ENDED =
  'quote 10.00 x -\nH: buy 100 peg midpoint\nR: buy 0 @ 9\nC: buy 100 @ 9 hidden\nF: sell 40 @ 9 iso\ncancel C';

function failures(setUp: string, ...lines: string[]) {
  return checkScenario(scenarioOf([setUp, ...lines.map((line) => `expect ${line}`)].join('\n')));
}

describe.each([
  [
    DISCRETION,
    'trade A S 200 @ 11.03 taker A',
    [
      'trade S A 200 @ 11.03',
      'trade B S 200 @ 11.03',
      'trade A B 200 @ 11.03',
      'trade A S 100 @ 11.03',
      'trade A S 200 @ 11.02',
      'trade A S 200 @ 11.03 taker S',
      'no trade',
    ],
  ],
  [
    DISCRETION,
    'ioc A 200 @ 11.03',
    [
      'ioc B 200 @ 11.03',
      'ioc A 500 @ 11.03',
      'ioc A 200 @ 11.00',
      'ioc A 200 @ 11.03 to AWAY',
      'ioc A 200 @ 11.03 iso',
      'no ioc',
    ],
  ],
  [
    DISCRETION,
    'A resting 300 @ 11.00 shown 11.00 range 11.03',
    [
      'A resting 500 @ 11.00',
      'A resting 300 @ 11.03',
      'A resting 300 @ 11.00 shown 10.99',
      'A resting 300 @ 11.00 hidden',
      'A resting 300 @ 11.00 range 11.02',
      'A resting 300 @ 11.00 no range',
      'B resting 100 @ 11.00 range 11.03',
      'A held',
      'A filled',
      'A in-flight',
      'A cancelled',
      'A rejected',
    ],
  ],
  [DISCRETION, 'S filled', ['S resting 200 @ 11.03', 'S cancelled', 'S in-flight']],
  [
    DISCRETION,
    'queue buy 11.00 B A',
    [
      'queue buy 11.00 A B',
      'queue buy 11.00 B',
      'queue buy 11.00',
      'queue sell 11.00 B A',
      'queue buy 11.01 B A',
    ],
  ],
  [DISCRETION, 'nbbo 11.00 x 11.05', ['nbbo 10.98 x 11.05', 'nbbo 11.00 x 11.03', 'nbbo - x 11.05']],
  [FLYING, 'A in-flight', ['A filled', 'A held', 'A resting 200 @ 11.00']],
  [FLYING, 'no trade', ['trade A S 200 @ 11.03']],
  [`${FLYING}\ncancel A\nwait 2ms`, 'A filled', ['A cancelled']],
  [`${FLYING}\ncancel A\ncancel S\nwait 2ms`, 'A cancelled user', ['A filled', 'A in-flight']],
  [SWEEP, 'no ioc', ['ioc A 200 @ 10.01']],
  [ENDED, 'H held', ['H in-flight', 'H cancelled']],
  [ENDED, 'R rejected invalid', ['R rejected protocol', 'R cancelled invalid', 'R filled']],
  [ENDED, 'C cancelled user', ['C cancelled ioc', 'C filled', 'C rejected']],
])('expectations %#', (setUp, right, wrongs) => {
  const both = (line: string) => {
    const scenario = scenarioOf(`${setUp}\nexpect ${line}`);
    return [scenario, mirror(scenario)].map((each) => checkScenario(each).map((failure) => failure.line));
  };
  const last = setUp.split('\n').length + 1;
  test(`${right} holds`, () => expect(both(right)).toEqual([[], []]));
  test.each(wrongs)('%s fails', (wrong) => expect(both(wrong)).toEqual([[last], [last]]));
});

test('a failure says what was expected and what happened', () => {
  expect(failures(DISCRETION, 'A filled', 'no trade', 'queue buy 11.00 A B', 'nbbo - x -')).toEqual([
    { line: 5, message: 'expected A filled, but A is resting 300 @ 11.00 shown 11.00 range 11.03' },
    { line: 6, message: 'expected no trade, but the command made trade A S 200 @ 11.03 taker A' },
    { line: 7, message: 'expected queue buy 11.00 A B, but the queue is B A' },
    { line: 8, message: 'expected nbbo - x -, but the NBBO is 11.00 x 11.05' },
  ]);
});

test.each([
  [SWEEP, 'trade A S 100 @ 10.00', 'trade A T 100 @ 10.01'],
  [TWO_IOCS, 'ioc B 200 @ 11.04', 'ioc A 200 @ 11.03'],
])('a list must be whole and in order %#', (setUp, first, second) => {
  expect(failures(setUp, first, second)).toEqual([]);
  expect(failures(setUp, second, first)).toHaveLength(2);
  expect(failures(setUp, first, second, second)).toEqual([
    { line: 6, message: expect.stringContaining('no further') },
  ]);
  const short = [{ line: 4, message: expect.stringContaining(`also made ${second}`) }];
  expect(failures(setUp, first)).toEqual(short);
  expect(failures(setUp, `${first}\nwait 1s`)).toEqual(short);
});

test('a setting is not the last command, but a wait is', () => {
  expect(failures(`${DISCRETION}\nlatency 1ms\nhold 2s`, 'trade A S 200 @ 11.03')).toEqual([]);
  expect(failures(`${DISCRETION}\nwait 1ms`, 'no trade', 'no ioc')).toEqual([]);
});
