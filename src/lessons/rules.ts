import type { RuleId } from '../engine/rules.ts';

export interface RuleScenario {
  readonly title: string;
  /** What to watch for. */
  readonly note: string;
  /** The scenario as a `.book` file of its own. */
  readonly text: string;
}

const BOOKS = import.meta.glob<string>('./rules/*.book', { query: '?raw', import: 'default', eager: true });

/** Each scenario opens with `scenario ID: Title`, and then its note as a comment. */
const HEADING = /^scenario (\S+): (.+)\r?\n# (.+)/;

const SCENARIOS = new Map(
  Object.values(BOOKS)
    .flatMap((book) => book.split(/^(?=scenario )/m))
    .map((text) => {
      const [, id = '', title = '', note = ''] = HEADING.exec(text) ?? [];
      return [id, { title, note, text: `${text.trim()}\n` }];
    }),
);

/** The short scenario that shows a rule at work. */
export function ruleScenario(id: RuleId): RuleScenario {
  const scenario = SCENARIOS.get(id);
  if (!scenario) throw new Error(`${id} has no scenario.`);
  return scenario;
}
