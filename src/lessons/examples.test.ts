import { describe, expect, it } from 'vitest';
import { checkScenario } from '../scenario/check.ts';
import { readBook } from '../scenario/reading/read.ts';
import { EXAMPLES } from './examples.ts';
import { WELCOME } from './welcome.ts';

function check(text: string) {
  const { scenarios, problems } = readBook(text);
  return {
    titles: scenarios.map((scenario) => scenario.title),
    problems,
    failures: scenarios.flatMap(checkScenario),
  };
}

describe('the worked examples', () => {
  it.each(EXAMPLES)('$title does what it expects', ({ title, filing, text }) => {
    expect(text).toMatch(/^expect /m);
    expect(text).toContain(filing ?? 'No filing has this example');
    expect(check(text)).toEqual({ titles: [title], problems: [], failures: [] });
  });

  it('have distinct ids', () => {
    expect(new Set(EXAMPLES.map((example) => example.id)).size).toBe(EXAMPLES.length);
  });
});

describe('the first visit', () => {
  it('shows a Discretionary IOC at one press, with a neighbour to lose a race to', () => {
    const lines = [
      WELCOME.text,
      'expect nbbo 11.00 x 11.05',
      WELCOME.line,
      'expect ioc A 200 @ 11.03',
      'expect trade A S 200 @ 11.03 taker A',
      'expect queue buy 11.00 A B',
    ];
    expect(check(lines.join('\n'))).toMatchObject({ problems: [], failures: [] });
  });
});
