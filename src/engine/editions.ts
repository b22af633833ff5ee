import type { Edition } from './commands.ts';

/** All that differs between editions. Rules ask these switches, and never compare dates. */
export interface Switches {
  /** OLD-2, in place of NOW-4. */
  readonly postOnlyCarriesTradeNow: boolean;
}

const CURRENT: Switches = { postOnlyCarriesTradeNow: false };

export function switchesOf(edition: Edition): Switches {
  if (edition !== '2024-05') throw new RangeError(`The ${edition} edition is not modelled.`);
  return CURRENT;
}
