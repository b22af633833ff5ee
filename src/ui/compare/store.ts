import { create } from 'zustand';
import type { RuleId } from '../../engine/rules.ts';
import type { Frame, Report, Request } from '../../timeline/compare/comparison.ts';
import { askComparison } from '../../worker/connect-comparison.ts';
import { messageOf } from '../controls/Boundary.tsx';
import { beatLength } from '../session/pace.ts';
import type { Session } from '../session/types.ts';
import type { Steerable } from '../transport/shortcuts.ts';
import { framingOf, type Framing } from './framing.ts';

/** A parting is the lesson, so playback lingers on it. */
const PARTING_MS = 3000;

interface CompareState extends Pick<Session, 'playing' | 'speed' | 'move' | 'selected' | 'failure'> {
  /** Null until the worker first answers. */
  readonly shown: {
    readonly request: Request;
    readonly report: Report;
    readonly frame: Frame;
    readonly framing: Framing;
  } | null;
}

export const useCompare = create<CompareState>(() => ({
  shown: null,
  playing: false,
  speed: 1,
  move: 'jump',
  selected: null,
  failure: null,
}));

const { getState, setState } = useCompare;

/** Where the playhead is bound, so that quick steps build on each other. */
let wanted = 0;
/** Counts requests, so that only the latest answer is shown. */
let asked = 0;
let opening = false;

function fail(error: unknown): void {
  setState({ failure: messageOf(error), playing: false });
}

/** Opens on the parting that `rule` causes, else on the first, else at the end. */
export async function openComparison(request: Request, rule?: RuleId): Promise<void> {
  const ticket = ++asked;
  opening = true;
  setState({ playing: false });
  try {
    const report = await askComparison((comparison) => comparison.open(request), request.text);
    const { partings, length } = report;
    const point = partings.find(({ causes }) => causes.some((cause) => cause.rule === rule)) ?? partings[0];
    const frame = await askComparison((comparison) => comparison.frame(point?.beat ?? length));
    if (ticket !== asked) return;
    wanted = frame.position;
    setState({
      shown: { request, report, frame, framing: framingOf(frame, null) },
      move: 'jump',
      selected: null,
      failure: null,
    });
  } catch (error) {
    if (ticket === asked) fail(error);
  } finally {
    if (ticket === asked) opening = false;
  }
}

function moveTo(position: number, move: Session['move'], playing: boolean): void {
  const { shown } = getState();
  if (!shown || opening) return;
  const ticket = ++asked;
  wanted = Math.max(0, Math.min(position, shown.report.length));
  setState({ playing });
  askComparison((comparison) => comparison.frame(wanted)).then((frame) => {
    if (ticket === asked)
      setState({ shown: { ...shown, frame, framing: framingOf(frame, shown.framing) }, move });
  }, fail);
}

export function seek(position: number): void {
  moveTo(position, 'jump', false);
}

export function step(by: 1 | -1): void {
  moveTo(wanted + by, by > 0 ? 'forward' : 'back', false);
}

/** Goes to a beat, and shows its motion. */
export function showBeat(position: number): void {
  moveTo(position, 'forward', false);
}

export function playFromStart(): void {
  moveTo(0, 'jump', true);
}

export function pause(): void {
  setState({ playing: false });
}

export function playOn(): void {
  if (wanted === getState().shown?.report.length) pause();
  else moveTo(wanted + 1, 'forward', true);
}

function play(): void {
  if (wanted === getState().shown?.report.length) playFromStart();
  else playOn();
}

export function controlsOf({ playing }: CompareState = getState()): Steerable {
  return { playing, play, pause, step, seek };
}

/** How long the current beat lasts: as long as its slower side needs. */
export function beatMsOf({ shown, speed }: CompareState): number {
  if (!shown) return 0;
  const { frame, report } = shown;
  const parts = report.partings.some(({ beat }) => beat === frame.position);
  const lengths = frame.sides.map(({ snapshot, waiting }) => beatLength(waiting ? null : snapshot.beat));
  return Math.max(...lengths, parts ? PARTING_MS : 0) / speed;
}
