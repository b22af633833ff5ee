import type { RuleId, Standing } from '../../engine/rules.ts';

export interface Clause {
  readonly standing: Standing;
  readonly text: string;
}

/** A rule in our own words. Prices are told for a buy order; a sell order is its mirror image. */
export interface RuleSummary {
  readonly id: RuleId;
  readonly title: string;
  readonly clauses: readonly Clause[];
}

/** The summaries of every rule whose id starts with one of the prefixes. */
export type Family<Prefix extends string> = Readonly<
  Record<Extract<RuleId, `${Prefix}-${number}`>, Omit<RuleSummary, 'id'>>
>;

export function rule(title: string, ...clauses: Clause[]): Omit<RuleSummary, 'id'> {
  return { title, clauses };
}

export const filed = (text: string): Clause => ({ standing: 'filed', text });
export const published = (text: string): Clause => ({ standing: 'published', text });
export const modelled = (text: string): Clause => ({ standing: 'modelled', text });
