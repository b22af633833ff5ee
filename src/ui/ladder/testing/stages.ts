import type { EngineEvent } from '../../../engine/events.ts';
import { opened } from '../../../timeline/testing/timelines.ts';
import type { Piece } from '../layout/pieces.ts';
import type { Scene } from '../layout/scene.ts';
import { stageOf, type Cue, type Stage } from '../layout/stage.ts';

export const RACE = `quote 10.98 x 11.05
A: buy 500 @ 11.00 discretion 11.03
B: buy 100 @ 11.00
latency 2ms
S: sell 200 @ 11.03
R: buy 150 @ 11.03 ioc
wait 2ms`;

const CUE = {
  move: 'forward',
  view: 'exchange',
  selected: null,
  pointAt: [],
  open: null,
  width: 640,
  height: 530,
} as const;

/** A stage for every position of a scenario, reached by stepping forward. */
export function stagesOf(text: string, cue: Partial<Cue> = {}): Stage[] {
  const timeline = opened(text, 0);
  const stages = [stageOf({ ...CUE, ...cue, snapshot: timeline.snapshot() }, null)];
  const { length } = timeline.snapshot();
  while (stages.length <= length) {
    stages.push(stageOf({ ...CUE, ...cue, snapshot: timeline.step(1) }, stages.at(-1)!));
  }
  return stages;
}

export function lastStage(text: string, cue: Partial<Cue> = {}): Stage {
  return stageOf({ ...CUE, ...cue, snapshot: opened(text).snapshot() }, null);
}

/** The last stage whose beat is of this kind. */
export function stageAt(text: string, kind: EngineEvent['kind']): Stage {
  const stage = stagesOf(text).findLast(({ cast }) => cast.shot.lead?.kind === kind);
  if (!stage) throw new Error(`No ${kind} beat`);
  return stage;
}

export function pieceIn({ scene }: { scene: Scene }, key: string): Piece {
  const piece = scene.pieces.find((each) => each.key === key);
  if (!piece) throw new Error(`${key} is not drawn`);
  return piece;
}

export function notesOn({ marks }: Stage): string[] {
  return marks.notes.map((note) => note.lines.join(', '));
}
