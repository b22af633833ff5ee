import type { Edition } from '../../engine/commands.ts';
import { CHANGES } from '../../engine/editions.ts';
import type { RuleId } from '../../engine/rules.ts';

/** An earlier rule, the edition that ended it, and the rules that stand in its place. */
export interface Amendment {
  readonly earlier: RuleId;
  readonly endedBy: Edition;
  readonly replacedBy: readonly RuleId[];
  readonly change: string;
}

const REPLACEMENTS: Readonly<Record<Extract<RuleId, `OLD-${number}`>, readonly [string, ...RuleId[]]>> = {
  'OLD-1': ['Trade Now waits until a Minimum Quantity is met, where it had one chance.', 'NOW-2'],
  'OLD-2': ['The two post-only types can no longer have Trade Now.', 'NOW-4', 'TYPE-5', 'TYPE-6'],
  'OLD-3': ['An order with Discretion posts first, where it used to send an IOC first.', 'DISC-2'],
  'OLD-4': [
    'A Discretionary IOC carries only the shares that it can get, and the rest keep their place.',
    'DISC-3',
    'DISC-5',
  ],
  'OLD-5': ['Discretionary IOCs go by price and time, where they went at random.', 'DISC-6'],
  'OLD-6': [
    "A routable order's IOC to this book is priced at the range end, and one sent away may be larger than the quote.",
    'ROUTE-1',
    'ROUTE-2',
    'ROUTE-5',
  ],
  'OLD-7': [
    'A posted routable order with a pegged range sees every order on this book.',
    'DISC-3',
    'ROUTE-5',
  ],
  'OLD-8': [
    'A peg with no price is held for up to a second. Routable pegs are still refused, or accepted at their limit.',
    'PEG-6',
    'PEG-7',
  ],
  'OLD-9': [
    'Midpoint Peg Post-Only sets off Trade Now, and a newcomer can take it in a hidden lock.',
    'NOW-1',
    'TYPE-7',
    'MATCH-3',
  ],
  'OLD-10': ['Trade Now is automatic on OUCH and FLITE, where the owner had to ask each time.', 'NOW-3'],
};

const AMENDMENTS: readonly Amendment[] = Object.values(CHANGES).map(({ rule, endedBy }) => {
  const [change, ...replacedBy] = REPLACEMENTS[rule];
  return { earlier: rule, endedBy, replacedBy, change };
});

/** The changes that made or ended a rule. */
export function amendmentsOf(id: RuleId): Amendment[] {
  return AMENDMENTS.filter(({ earlier, replacedBy }) => earlier === id || replacedBy.includes(id));
}

export function amendmentsIn(edition: Edition): Amendment[] {
  return AMENDMENTS.filter(({ endedBy }) => endedBy === edition);
}

export const FIRST_EDITION_NOTE = 'The rules before all three changes.';

export const EDITION_NOTES: readonly string[] = [
  'An edition is named for the month of its PSX filing. The changes went live later.',
  'October 2021 stands in for the rules just before the 2024 filing. SR-Phlx-2023-43 came between, and is not modelled.',
  "The venue changes names and citations only. Of Nasdaq's filings we follow only SR-NASDAQ-2021-075, on Discretion; the rest is assumed from PSX.",
];
