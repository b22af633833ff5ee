import { printBook } from '../../scenario/printing/print.ts';
import { nextOrderName } from '../../scenario/reading/read.ts';
import { commandsOf, EMPTY_SCENARIO, type Scenario } from '../../scenario/statements.ts';
import type { KnownNames } from '../../scenario/completion/complete.ts';
import { distinct } from '../../explain/words.ts';
import { blockAround, keywordOf } from './lines.ts';

/** What the ladder shows for a line. */
export interface Place {
  /** Scenario text, to be opened at its end. */
  readonly market: string;
  /** A challenge's lines as far as the cursor has reached, to be played on `market`. */
  readonly attempt: string;
  /** The words that the step points at. */
  readonly points: readonly string[];
}

/** The scenario that holds a line, which counts from 1. */
export function scenarioAt(scenarios: readonly Scenario[], line: number): Scenario {
  return scenarios.findLast((scenario) => scenario.line <= line) ?? scenarios[0] ?? EMPTY_SCENARIO;
}

export function cutAfter(scenario: Scenario, line: number): Scenario {
  const statements = scenario.statements.filter(
    (statement) => statement.line <= line && (statement.kind === 'command' || statement.kind === 'port'),
  );
  return { title: scenario.title, line: 1, settings: scenario.settings, statements };
}

export function placeOf(lines: readonly string[], scenarios: readonly Scenario[], line: number): Place {
  const { first, last } = blockAround(lines, line - 1);
  const block = lines.slice(first, last + 1);
  const after = (keyword: string): string[] =>
    block
      .filter((each) => keywordOf(each) === keyword)
      .map((each) => each.trim().slice(keyword.length).trim());
  const here = keywordOf(lines[line - 1] ?? '');
  // What a step says is shown while its commands play, so the book that it speaks of is the one at its end.
  const speaks = keywordOf(block[0] ?? '') === 'say' && (here === 'say' || here === 'point');
  const claims = keywordOf(block[0] ?? '') === 'ask' && here === 'if';
  // A title stands for its whole set-up, so that a text never opens on an empty ladder.
  const heads = ['lesson', 'scenario', 'about'].includes(here);
  const solves = ['solution', 'then', 'goal'].includes(here);
  return {
    market: printBook([cutAfter(scenarioAt(scenarios, line), speaks || claims || heads ? last + 1 : line)]),
    attempt: solves ? [...after('solution'), ...after('then')].join('\n') : '',
    points: after('point').flatMap((names) => names.split(/[\s,]+/)),
  };
}

/** The names of a line's scenario. Those of later lines too, as a step speaks of an order before sending it. */
export function namesAt(scenarios: readonly Scenario[], line: number): KnownNames {
  const scenario = scenarioAt(scenarios, line);
  const commands = commandsOf(scenario);
  return {
    orders: commands.flatMap((command) => (command.kind === 'order' ? command.spec.name : [])),
    venues: distinct(commands.flatMap((command) => (command.kind === 'quote' ? command.quote.venue : []))),
    ports: scenario.statements.flatMap((statement) => (statement.kind === 'port' ? statement.name : [])),
  };
}

export function freeNameAt(scenarios: readonly Scenario[], line: number): string {
  return nextOrderName(scenarioAt(scenarios, line));
}
