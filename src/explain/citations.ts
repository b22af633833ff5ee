import type { Venue } from '../engine/commands.ts';
import type { RuleId, Ruling } from '../engine/rules.ts';
import { VENUE_NAMES } from './describe.ts';
import type { Explanation } from './narration.ts';

type Paragraph = Readonly<Record<Venue, string>>;

// Paragraphs of each exchange's Equity 4.
const ORDER_TYPES: Paragraph = { psx: '3301A(b)', nasdaq: '4702(b)' };
const POST_ONLY: Paragraph = { psx: '3301A(b)(4)', nasdaq: '4702(b)' };
const MIDPOINT_POST_ONLY: Paragraph = { psx: '3301A(b)(6)', nasdaq: '4702(b)' };
const PEGGING: Paragraph = { psx: '3301B(d)', nasdaq: '4703(d)' };
const MINIMUM: Paragraph = { psx: '3301B(e)', nasdaq: '4703(e)' };
const DISCRETION: Paragraph = { psx: '3301B(g)', nasdaq: '4703(g)' };
const TRADE_NOW: Paragraph = { psx: '3301B(l)', nasdaq: '4703(m)' };
const PRIORITY: Paragraph = { psx: '3307(a)', nasdaq: '4757(a)' };

// prettier-ignore
const PARAGRAPHS: Readonly<Record<RuleId, Paragraph | null>> = {
  'MKT-1': null, 'MKT-2': null, 'MKT-3': null, 'MKT-4': null,
  'MATCH-1': PRIORITY, 'MATCH-2': DISCRETION, 'MATCH-3': MIDPOINT_POST_ONLY, 'MATCH-4': null, 'MATCH-5': null,
  'TYPE-1': ORDER_TYPES, 'TYPE-2': ORDER_TYPES, 'TYPE-3': ORDER_TYPES, 'TYPE-4': ORDER_TYPES, 'TYPE-5': POST_ONLY,
  'TYPE-6': MIDPOINT_POST_ONLY, 'TYPE-7': MIDPOINT_POST_ONLY, 'TYPE-8': ORDER_TYPES, 'TYPE-9': ORDER_TYPES,
  'PEG-1': PEGGING, 'PEG-2': PEGGING, 'PEG-3': PEGGING, 'PEG-4': PEGGING, 'PEG-5': PEGGING,
  'PEG-6': PEGGING, 'PEG-7': PEGGING, 'PEG-8': PEGGING, 'PEG-9': PEGGING, 'PEG-10': PEGGING,
  'MIN-1': MINIMUM, 'MIN-2': MINIMUM, 'MIN-3': MINIMUM, 'MIN-4': MINIMUM,
  'NOW-1': TRADE_NOW, 'NOW-2': TRADE_NOW, 'NOW-3': TRADE_NOW, 'NOW-4': TRADE_NOW,
  'DISC-1': DISCRETION, 'DISC-2': DISCRETION, 'DISC-3': DISCRETION, 'DISC-4': DISCRETION,
  'DISC-5': DISCRETION, 'DISC-6': DISCRETION, 'DISC-7': DISCRETION,
  'ROUTE-1': DISCRETION, 'ROUTE-2': DISCRETION, 'ROUTE-3': null,
  'ROUTE-4': DISCRETION, 'ROUTE-5': DISCRETION, 'ROUTE-6': DISCRETION,
  'RES-1': null, 'RES-2': null, 'SEQ-1': null, 'SEQ-2': null,
  'REC-1': null, 'REC-2': null, 'REC-3': null, 'REC-4': null, 'REC-5': null, 'REC-6': null,
  'OLD-1': TRADE_NOW, 'OLD-2': TRADE_NOW, 'OLD-3': DISCRETION, 'OLD-4': DISCRETION, 'OLD-5': DISCRETION,
  'OLD-6': DISCRETION, 'OLD-7': DISCRETION, 'OLD-8': PEGGING, 'OLD-9': MIDPOINT_POST_ONLY, 'OLD-10': TRADE_NOW,
};

/** The paragraph on the rule's topic, such as `PSX Rule 3301B(g)`; null if we know of none. */
export function citation(rule: RuleId, venue: Venue): string | null {
  const paragraph = PARAGRAPHS[rule];
  return paragraph && `${VENUE_NAMES[venue]} Rule ${paragraph[venue]}`;
}

/** Rules that we stretch to orders which the cited paragraph is not about. */
const STRETCHED = /^(MATCH-[23]|ROUTE-\d|TYPE-[89])$/;

/** A sentence with its rule, standing and citation. */
export function cited(sentence: string, { rule, standing }: Ruling, venue: Venue): Explanation {
  const covered = standing === 'filed' || !STRETCHED.test(rule);
  return { sentence, rule, standing, citation: covered ? citation(rule, venue) : null };
}
