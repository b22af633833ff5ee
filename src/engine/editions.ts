import { EDITIONS, type Edition } from './commands.ts';
import type { RuleId } from './rules.ts';

/** All that differs between editions: each earlier behaviour, its rule, and the edition that ended it. */
export const CHANGES = {
  tradeNowHasOneChance: { rule: 'OLD-1', endedBy: '2024-05' },
  postOnlyCarriesTradeNow: { rule: 'OLD-2', endedBy: '2024-05' },
  iocBeforePosting: { rule: 'OLD-3', endedBy: '2021-10' },
  wholeSizeIoc: { rule: 'OLD-4', endedBy: '2021-10' },
  iocsInRandomOrder: { rule: 'OLD-5', endedBy: '2021-10' },
  routableIocMatchesTarget: { rule: 'OLD-6', endedBy: '2021-10' },
  peggedRangeSeesLess: { rule: 'OLD-7', endedBy: '2021-10' },
  pegsAreRefused: { rule: 'OLD-8', endedBy: '2021-07' },
  midpointPostOnlyStandsApart: { rule: 'OLD-9', endedBy: '2021-07' },
  tradeNowByInstruction: { rule: 'OLD-10', endedBy: '2021-07' },
} as const satisfies Record<string, { rule: RuleId; endedBy: Edition }>;

/** Which earlier behaviours are on. Rules ask these, and never compare dates. */
export type Switches = Readonly<Record<keyof typeof CHANGES, boolean>>;

const SWITCHES = Object.fromEntries(
  EDITIONS.map((edition) => [
    edition,
    Object.fromEntries(Object.entries(CHANGES).map(([name, { endedBy }]) => [name, edition < endedBy])),
  ]),
) as Record<Edition, Switches>;

export function switchesOf(edition: Edition): Switches {
  return SWITCHES[edition];
}
