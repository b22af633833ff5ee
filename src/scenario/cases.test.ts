import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkScenario } from './check.ts';
import { printScenario } from './printing/print.ts';
import { caseText, scenarioOf, scenariosOf } from './testing/books.ts';
import { canMirror, mirror } from './testing/mirror.ts';

test('the mirror swaps sides and reflects prices, but not offsets', () => {
  const text = 'quote 9.98 x - size 200 x 0\nA: buy 5 @ 9.99 peg primary passive 0.05\nexpect nbbo 9.98 x -';
  expect(printScenario(mirror(scenarioOf(text)))).toBe(
    'quote - x 10.02 size 100 x 200\nA: sell 5 @ 10.01 peg primary passive 0.05\nexpect nbbo - x 10.02\n',
  );
});

describe.each(readdirSync(new URL('cases', import.meta.url)))('%s', (file) => {
  const cases = scenariosOf(caseText(file)).map((scenario) => [scenario.title ?? '', scenario] as const);

  test.each(cases)('%s', (_, scenario) => {
    expect(scenario.statements.some(({ kind }) => kind === 'expect')).toBe(true);
    expect(checkScenario(scenario)).toEqual([]);
  });

  test.each(cases.filter(([, scenario]) => canMirror(scenario)))('mirrored: %s', (_, scenario) => {
    expect(checkScenario(mirror(scenario))).toEqual([]);
  });
});
