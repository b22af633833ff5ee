import type { RuleId } from '../engine/rules.ts';
import { DISCRETION_RULES } from './rules/discretion.ts';
import { EARLIER_RULES } from './rules/earlier.ts';
import { MARKET_RULES } from './rules/market.ts';
import { ORDER_TYPE_RULES } from './rules/order-types.ts';
import { PEGGING_RULES } from './rules/pegging.ts';
import { RECORDED_RULES } from './rules/recorded.ts';
import { ROUTING_RULES } from './rules/routing.ts';
import type { RuleSummary } from './rules/summary.ts';
import { TRADE_NOW_RULES } from './rules/trade-now.ts';

export type { Clause, RuleSummary } from './rules/summary.ts';

/** To be shown with any summary. */
export const MIRROR_NOTE = 'Our own summary, told for a buy order. A sell order is the mirror image.';

const SUMMARIES: Readonly<Record<RuleId, Omit<RuleSummary, 'id'>>> = {
  ...MARKET_RULES,
  ...ORDER_TYPE_RULES,
  ...PEGGING_RULES,
  ...TRADE_NOW_RULES,
  ...DISCRETION_RULES,
  ...ROUTING_RULES,
  ...RECORDED_RULES,
  ...EARLIER_RULES,
};

/** A rule in plain words, clause by clause, each with its standing. */
export function ruleSummary(id: RuleId): RuleSummary {
  return { id, ...SUMMARIES[id] };
}
