import { switchesOf } from '../engine/editions.ts';
import type { Scenario } from './statements.ts';

/** Why the engine cannot run a scenario that reads; null if it can. */
export function whyUnmodelled({ settings }: Scenario): string | null {
  try {
    switchesOf(settings.edition);
    return null;
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}
