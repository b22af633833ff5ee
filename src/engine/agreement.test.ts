import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandsOf } from '../scenario/statements.ts';
import { caseText, scenarioOf, scenariosOf } from '../scenario/testing/books.ts';
import { firstDifference, randomRun } from './testing/agreement.ts';
import { Reach } from './testing/reach.ts';
import { reportDifference } from './testing/report.ts';
import { soak } from './testing/soak.ts';

test.each(readdirSync(new URL('../scenario/cases', import.meta.url)))('the engines agree on %s', (file) => {
  for (const scenario of scenariosOf(caseText(file))) {
    const run = { settings: scenario.settings, commands: commandsOf(scenario) };
    expect(firstDifference(run), scenario.title ?? '').toBeNull();
  }
});

test('the engines agree on random commands, which reach every rule', () => {
  const { reach, difference } = soak(20_000);
  expect(difference).toBeNull();
  expect(reach.missed()).toEqual([]);
}, 120_000);

test('a rule that nothing reached is reported', () => {
  expect(new Reach().missed()).toContain('OLD-1');
});

test('a wrong switch gives a short scenario that shows the difference again', () => {
  const wrong = { iocBeforePosting: true };
  const runs = [3, 7, 11, 15, 19].map(randomRun);
  const text = reportDifference(
    runs.find((run) => firstDifference(run, wrong))!,
    wrong,
  );
  const scenario = scenarioOf(text);
  const run = { settings: scenario.settings, commands: commandsOf(scenario) };
  expect(text).toContain('discretion');
  expect(text).toContain('naive iocs: none');
  expect(run.commands.length).toBeLessThanOrEqual(3);
  expect(firstDifference(run, wrong)).not.toBeNull();
  expect(firstDifference(run)).toBeNull();
});
