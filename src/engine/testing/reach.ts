import { CHANGES, switchesOf, type Switches } from '../editions.ts';
import { RULE_IDS, type RuleId } from '../rules.ts';
import { firstDifference, type Run } from './agreement.ts';
import type { ObservedEngine } from './outcome.ts';

/** Random commands include no recording; the REC rules have random records of their own. */
const TYPED_RULES = RULE_IDS.filter((rule) => !rule.startsWith('REC-'));

const SWITCHES = Object.keys(CHANGES) as (keyof Switches)[];

/** How often random commands reach each rule. */
export class Reach {
  /** Commands after which an event, or an answer to "why has it not traded?", cited the rule. */
  private readonly cited = new Map<RuleId, number>();
  /** Runs that go differently with the rule's switch off. Some earlier rules only take something away, and no event tells of that. */
  private readonly decided = new Map<RuleId, number>();

  /** Only the newest open order is asked why not, as asking all of them takes longer than the rest of the run. */
  watch({ engine, events }: ObservedEngine): void {
    const newest = engine.openOrders().at(-1);
    const rulings = [...events, ...(newest ? engine.whyNot(newest) : [])];
    for (const rule of new Set(rulings.map((it) => it.rule)))
      this.cited.set(rule, (this.cited.get(rule) ?? 0) + 1);
  }

  /** For a run on which the engines agree. Tries the least reached of the switches that its edition has on. */
  flipOneSwitch(run: Run): void {
    const on = SWITCHES.filter((name) => switchesOf(run.settings.edition)[name]);
    const [name] = on.sort((a, b) => this.count(CHANGES[a].rule) - this.count(CHANGES[b].rule));
    if (!name) return;
    const { rule } = CHANGES[name];
    if (firstDifference(run, { [name]: false })) this.decided.set(rule, (this.decided.get(rule) ?? 0) + 1);
  }

  count(rule: RuleId): number {
    return (this.cited.get(rule) ?? 0) + (this.decided.get(rule) ?? 0);
  }

  missed(): RuleId[] {
    return TYPED_RULES.filter((rule) => this.count(rule) === 0);
  }

  /** A Markdown table, with a row for each family of rules and a column for each number. */
  table(): string {
    const numbers = Array.from({ length: 10 }, (_, index) => index + 1);
    const families = new Set(TYPED_RULES.map((rule) => rule.split('-')[0]!));
    const cell = (id: string): string =>
      RULE_IDS.filter((rule) => rule === id)
        .map((rule) => this.count(rule))
        .join('');
    return [
      ['Rule', ...numbers.map(String)],
      ['---', ...numbers.map(() => '--:')],
      ...[...families].map((family) => [family, ...numbers.map((number) => cell(`${family}-${number}`))]),
    ]
      .map((row) => `| ${row.map((text) => text.padStart(6)).join(' | ')} |`)
      .join('\n');
  }
}
