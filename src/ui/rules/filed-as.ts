import type { Edition, Venue } from '../../engine/commands.ts';
import { filingOf } from '../../explain/filings.ts';
import { FIRST_EDITION_NOTE } from '../../explain/rules/amendments.ts';

/** The filing behind an edition, saying so if we only take it to match PSX's. */
export function filedAs(edition: Edition, venue: Venue): string {
  const filing = filingOf(edition, venue);
  if (!filing) return FIRST_EDITION_NOTE;
  return filing.assumed ? `${filing.number} (assumed from PSX)` : filing.number;
}
