import type { Edition } from '../../engine/commands.ts';
import type { Fault } from '../../engine/faults.ts';
import { findFault } from '../../engine/validation.ts';
import { explainFault } from '../../explain/faults.ts';
import { BLANK, PLAIN_PEG, type Draft, type PegDraft } from './draft.ts';
import { readOrder, type Surroundings } from './order.ts';

/** Why the rules forbid a change to the draft, or null if they allow it. */
export type Forbids = (change: Partial<Draft>) => string | null;

/** The draft's choices with sound numbers, so that a half-typed price neither hides a conflict nor makes one. */
function shapeOf(draft: Draft): Draft {
  const sound = (peg: PegDraft): PegDraft => ({ ...peg, amount: PLAIN_PEG.amount });
  const { name, size, rangeEnd, cap, minimumSize, show } = BLANK;
  const numbers = { name, size, rangeEnd, cap, minimumSize, show, limit: '10.00' };
  return { ...draft, ...numbers, peg: draft.peg && sound(draft.peg), rangePeg: sound(draft.rangePeg) };
}

/** Asks the engine. A change back to the blank ticket's value is never barred, so there is always a way out. */
export function forbidder(draft: Draft, around: Surroundings, edition: Edition): Forbids {
  const check = (candidate: Draft): { fault: Fault; reason: string } | null => {
    const { spec } = readOrder(shapeOf(candidate), around);
    const fault = spec && findFault(spec, edition);
    return spec && fault ? { fault, reason: explainFault(fault, spec) } : null;
  };
  const already = check(draft)?.fault;
  return (change) => {
    if (Object.entries(change).every(([key, value]) => BLANK[key as keyof Draft] === value)) return null;
    const found = check({ ...draft, ...change });
    return found && found.fault !== already ? found.reason : null;
  };
}
