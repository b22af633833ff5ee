import { describe, expect, it } from 'vitest';
import { CHANGES, type Switches } from '../engine/editions.ts';
import { RULE_IDS, type RuleId } from '../engine/rules.ts';
import { Exchange } from '../market/exchange.ts';
import { checkScenario } from '../scenario/check.ts';
import { readBook } from '../scenario/reading/read.ts';
import { ruleScenario } from './rules.ts';

/** The rules that the engine cites, and what became of the orders, after each command. */
function play(id: RuleId, switches: Partial<Switches> = {}) {
  const { settings, statements } = readBook(ruleScenario(id).text).scenarios[0]!;
  const engine = new Exchange(settings, switches);
  const cited: RuleId[] = [];
  const outcomes: unknown[] = [];
  for (const statement of statements) {
    if (statement.kind !== 'command') continue;
    const events = engine.apply(statement.command);
    const open = engine.openOrders();
    cited.push(...[...events, ...open.flatMap((name) => engine.whyNot(name))].map(({ rule }) => rule));
    outcomes.push(
      open
        .map((name) => engine.order(name)!)
        .map((order) => [order, order.ranked === null ? [] : engine.queue(order.side, order.ranked)]),
    );
  }
  return { cited, outcomes };
}

describe('the scenario for each rule', () => {
  it.each(RULE_IDS)('%s does what it expects', (id) => {
    const { text } = ruleScenario(id);
    const { scenarios, problems } = readBook(text);
    expect(text).toMatch(/^expect /m);
    expect(problems).toEqual([]);
    expect(scenarios.map(checkScenario)).toEqual([[]]);
  });

  const earlier = new Map<RuleId, string>(Object.entries(CHANGES).map(([name, { rule }]) => [rule, name]));

  it.each(RULE_IDS.filter((id) => !earlier.has(id)))('%s is cited by the engine', (id) => {
    expect(play(id).cited).toContain(id);
  });

  it.each([...earlier])('%s ends differently with %s alone switched off', (id, name) => {
    expect(play(id, { [name]: false }).outcomes).not.toEqual(play(id).outcomes);
  });
});
