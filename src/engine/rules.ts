// prettier-ignore
export const RULE_IDS = [
  'MKT-1', 'MKT-2', 'MKT-3', 'MKT-4',
  'MATCH-1', 'MATCH-2', 'MATCH-3', 'MATCH-4', 'MATCH-5',
  'TYPE-1', 'TYPE-2', 'TYPE-3', 'TYPE-4', 'TYPE-5', 'TYPE-6', 'TYPE-7', 'TYPE-8', 'TYPE-9',
  'PEG-1', 'PEG-2', 'PEG-3', 'PEG-4', 'PEG-5', 'PEG-6', 'PEG-7', 'PEG-8', 'PEG-9', 'PEG-10',
  'MIN-1', 'MIN-2', 'MIN-3', 'MIN-4',
  'NOW-1', 'NOW-2', 'NOW-3', 'NOW-4',
  'DISC-1', 'DISC-2', 'DISC-3', 'DISC-4', 'DISC-5', 'DISC-6', 'DISC-7',
  'ROUTE-1', 'ROUTE-2', 'ROUTE-3', 'ROUTE-4', 'ROUTE-5', 'ROUTE-6',
  'RES-1', 'RES-2',
  'SEQ-1', 'SEQ-2',
  'REC-1', 'REC-2', 'REC-3', 'REC-4', 'REC-5', 'REC-6',
  'OLD-1', 'OLD-2', 'OLD-3', 'OLD-4', 'OLD-5', 'OLD-6', 'OLD-7', 'OLD-8', 'OLD-9', 'OLD-10',
] as const;

export type RuleId = (typeof RULE_IDS)[number];

/** Where a clause comes from: a filing, the exchange's other publications, or our own choice. */
export type Standing = 'filed' | 'published' | 'modelled';

/** The rule behind an outcome, and the standing of the clause that decided it. */
export interface Ruling {
  readonly rule: RuleId;
  readonly standing: Standing;
}

export const filed = (rule: RuleId): Ruling => ({ rule, standing: 'filed' });
export const published = (rule: RuleId): Ruling => ({ rule, standing: 'published' });
export const modelled = (rule: RuleId): Ruling => ({ rule, standing: 'modelled' });
