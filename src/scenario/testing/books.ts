import { readFileSync } from 'node:fs';
import { readBook } from '../reading/read.ts';
import type { Scenario } from '../statements.ts';

/** The scenarios of a text that is meant to read cleanly. */
export function scenariosOf(text: string): Scenario[] {
  const { scenarios, problems } = readBook(text);
  if (problems.length > 0) throw new Error(JSON.stringify(problems));
  return scenarios;
}

export function scenarioOf(text: string): Scenario {
  const [scenario, ...others] = scenariosOf(text);
  if (!scenario || others.length > 0) throw new Error('Expected exactly one scenario');
  return scenario;
}

export function caseText(file: string): string {
  return readFileSync(new URL(`../cases/${file}`, import.meta.url), 'utf8');
}

/** For comparing what was read, wherever in the file it stood. */
export function withoutLines(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (key, part) => (key === 'line' ? undefined : part)));
}
