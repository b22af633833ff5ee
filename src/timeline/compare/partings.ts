import type { Instruction } from '../../market/instructions.ts';
import { CHANGES, switchesOf } from '../../engine/editions.ts';
import { Exchange } from '../../market/exchange.ts';
import type { Narration } from '../../explain/narration.ts';
import { explainParting, type Change } from '../../explain/parting.ts';
import { beatsOf } from '../beats.ts';
import { differs, type Pair, type Step } from './align.ts';
import { deedOf } from './deeds.ts';
import type { Run } from './run.ts';

export interface Parting {
  /** On the shared timeline, from 1. */
  readonly beat: number;
  /** More than one only if several changes bear on the same beat. */
  readonly causes: readonly Narration[];
}

/** A command, and how many of its deeds are still the same. */
interface Point {
  readonly line: number;
  readonly deed: number;
  /** What the old behaviours do there instead, if anything. */
  readonly instead?: string;
}

/** Where `target` and its own edition first differ when the `old` behaviours are switched back on. */
function divergence(commands: readonly Instruction[], target: Run, old: readonly Change[]): Point | null {
  const engine = new Exchange(target.settings, Object.fromEntries(old.map((change) => [change, true])));
  for (const [line, command] of commands.entries()) {
    const deeds = beatsOf(engine, command).map(deedOf).filter(Boolean);
    const wanted = target.lines[line]?.filter(Boolean) ?? [];
    const deed = deeds.findIndex((each, index) => each !== wanted[index]);
    if (deed >= 0) return { line, deed, instead: deeds[deed] };
    if (deeds.length < wanted.length) return { line, deed: deeds.length };
  }
  return null;
}

function isPast(point: Point | null, mark: Point): boolean {
  return !point || point.line > mark.line || (point.line === mark.line && point.deed > mark.deed);
}

/** The index of the step that shows a point; -1 if the two sides happen to do the same there. */
function stepAt(steps: readonly Step[], { line, deed }: Point, later: 0 | 1): number {
  let done = 0;
  return steps.findIndex((step) => {
    if (step.line !== line) return false;
    const reached = done >= deed;
    if (step.deeds[later]) done += 1;
    return reached && differs(step);
  });
}

/**
 * Finds causes by experiment. At the first difference, the old behaviours that cannot stay on without
 * bringing it back are its cause. With those switched off, the next difference has a cause of its own.
 */
export function findPartings(
  commands: readonly Instruction[],
  runs: Pair<Run>,
  steps: readonly Step[],
): Parting[] {
  const later = runs[0].settings.edition > runs[1].settings.edition ? 0 : 1;
  const target = runs[later];
  const [left, right] = [switchesOf(runs[0].settings.edition), switchesOf(runs[1].settings.edition)];
  let old = (Object.keys(CHANGES) as Change[]).filter((change) => left[change] !== right[change]);
  const found = new Map<number, Change[]>();
  while (old.length > 0) {
    const point = divergence(commands, target, old);
    if (!point) break;
    const harmless: Change[] = [];
    for (const change of old) {
      if (isPast(divergence(commands, target, [...harmless, change]), point)) harmless.push(change);
    }
    const beat = stepAt(steps, point, later) + 1;
    const suspects = old.filter((change) => !harmless.includes(change));
    // One change can mask another: an IOC's old price explains nothing where no IOC is generated.
    const active = suspects.filter((change) => {
      const without = divergence(commands, target, old.toSpliced(old.indexOf(change), 1));
      return isPast(without, point) || without?.instead !== point.instead;
    });
    const causes = active.length > 0 ? active : suspects;
    if (beat > 0) found.set(beat, [...(found.get(beat) ?? []), ...causes]);
    old = harmless;
  }
  return [...found].map(([beat, changes]) => ({
    beat,
    causes: changes.map((change) => explainParting(change, target.settings.venue)),
  }));
}
