import { RULE_IDS, type RuleId } from '../../engine/rules.ts';

export interface RuleFamily {
  readonly name: string;
  readonly about: string;
  readonly rules: readonly RuleId[];
}

function family(prefix: string, name: string, about: string): RuleFamily {
  return { name, about, rules: RULE_IDS.filter((id) => id.startsWith(`${prefix}-`)) };
}

/** The attributes that the filings are about come first. */
export const FAMILIES: readonly RuleFamily[] = [
  family('DISC', 'Discretion', 'A hidden range beyond the price, and the IOCs that use it.'),
  family('PEG', 'Pegging', 'Prices that follow the NBBO, and what happens when they cannot.'),
  family('NOW', 'Trade Now', 'A resting order takes the order that locks it.'),
  family('MIN', 'Minimum Quantity', 'Orders that trade only in size.'),
  family('ROUTE', 'Routing', 'Going after shares on other venues.'),
  family('RES', 'Reserve', 'Showing a part of an order at a time.'),
  family('TYPE', 'Order types', 'Where an order ranks and shows, and which are refused.'),
  family('MATCH', 'Matching', 'Who trades first, and at what price.'),
  family('MKT', 'The market', 'Ticks, away quotes, the NBBO and time.'),
  family('SEQ', 'Order of work', 'What goes first when several things are due.'),
  family('REC', 'Recorded data', 'How a replay is applied, and how your orders meet it.'),
  family('OLD', 'Earlier editions', 'What the filings replaced.'),
];
