import { max } from 'd3-array';
import { easeCubicInOut } from 'd3-ease';
import { DOLLAR, formatPrice, type Price } from '../../../engine/price.ts';
import type { Snapshot } from '../../../timeline/snapshot.ts';
import type { Session } from '../../session/types.ts';
import { boundsOf, type Bound } from './bounds.ts';
import { castOf, interestOf, type Cast } from './cast.ts';
import { axisOf, glide, reframe, scrolled, type Axis, type Frame } from './frame.ts';
import { geometryOf, inView, type Geometry } from './geometry.ts';
import { marketFrame } from './marketFrame.ts';
import { marksOf, type Marks } from './marks.ts';
import { momentOf, type Moment } from './motion.ts';
import { openLines, type Arrangement, type OpenLevel } from './pieces.ts';
import { orderIn } from './publicBook.ts';
import { withOpenLevel } from './rows.ts';
import { sceneOf, type Scene } from './scene.ts';
import { shotBefore, shotOf, type Shot } from './shot.ts';
import { storyOf } from './story.ts';
import { textWidth } from './text.ts';
import type { Token } from './token.ts';

/** All that the picture depends on, apart from the picture before it. */
export interface Cue extends Pick<Session, 'move' | 'view' | 'selected'> {
  readonly snapshot: Pick<Snapshot, 'run' | 'position' | 'book' | 'before' | 'beat'> &
    Partial<Pick<Snapshot, 'feed'>>;
  readonly pointAt: readonly string[];
  readonly open: OpenLevel | null;
  readonly width: number;
  readonly height: number;
  /** Chooses the rows, for a ladder that must stay level with another. */
  readonly rows?: (capacity: number) => Frame;
}

/** One step's motion. The same object lasts for as long as the playhead stays on its beat. */
export interface Play {
  readonly direction: 'forward' | 'back';
  /** What was on screen before the step. */
  readonly other: Cast;
  /** The axis before the step, if the rows have to move first. */
  readonly lastAxis: Axis | null;
}

export interface Stage {
  readonly cue: Cue;
  readonly cast: Cast;
  readonly play: Play | null;
  readonly frame: Frame;
  readonly geometry: Geometry;
  readonly axis: Axis;
  readonly scene: Scene;
  readonly otherScene: Scene;
  readonly marks: Marks;
  readonly bounds: readonly Bound[];
}

const pointedIn = ({ selected, pointAt }: Cue): string[] => [
  ...(selected === null ? [] : [selected]),
  ...pointAt,
];

const arrangementOf = ({ pinned }: Cast, geometry: Geometry, { open }: Cue): Arrangement => ({
  geometry,
  pinned,
  open,
});

function sceneFor(cast: Cast, axis: Axis, geometry: Geometry, cue: Cue): Scene {
  const matters = ({ price, name }: Token): boolean =>
    price === null ||
    price === cue.open?.price ||
    inView(geometry, axis.y(price)) ||
    cast.pinned.includes(name);
  const tokens = geometry.slim ? cast.tokens.filter(matters) : cast.tokens;
  return sceneOf(cast.shot, tokens, axis, arrangementOf(cast, geometry, cue));
}

const isStill = ({ shot }: Cast): boolean => shot.market === true && shot.events.length === 0;

function castBefore(cast: Cast, cue: Cue): Cast {
  return isStill(cast) ? cast : castOf(shotBefore(cast.shot), pointedIn(cue));
}

/** The axis is as wide as the prices near a market need, whatever stub quotes there are. */
function geometryFor({ width, height }: Cue, { shot }: Cast, prices: readonly Price[]): Geometry {
  const { buy, sell } = shot.book.nbbo;
  const near = sell ?? buy ?? DOLLAR;
  const widest = shot.market
    ? textWidth(near < DOLLAR ? '0.00000' : `${formatPrice(near)}0`, 15)
    : (max(new Set(prices), (price) => textWidth(formatPrice(price), 15)) ?? 0);
  return geometryOf(width, height, widest, shot.market);
}

function laidOut({
  cue,
  cast,
  play,
  frame,
  geometry,
}: Pick<Stage, 'cue' | 'cast' | 'play' | 'frame' | 'geometry'>): Stage {
  const axis = axisOf(frame, geometry);
  const scene = sceneFor(cast, axis, geometry, cue);
  const before = isStill(cast) ? scene : sceneFor(castBefore(cast, cue), axis, geometry, cue);
  return {
    ...{ cue, cast, play, frame, geometry, axis, scene },
    otherScene: play ? sceneFor(play.other, axis, geometry, cue) : scene,
    marks: marksOf(storyOf(cast.shot), before, scene, axis, geometry),
    bounds: boundsOf(cue.selected === null ? undefined : orderIn(cast.shot.book, cue.selected)),
  };
}

/** Lays out a cue, keeping what it can of the stage before it. */
export function stageOf(cue: Cue, previous: Stage | null): Stage {
  const { snapshot, view, move } = cue;
  const last = previous?.cue.snapshot.run === snapshot.run && previous.cue.view === view ? previous : null;
  const cast = castOf({ ...shotOf(snapshot, view), market: Boolean(snapshot.feed) }, pointedIn(cue));
  const before = castBefore(cast, cue);
  const step = last ? snapshot.position - last.cue.snapshot.position : 0;
  // A fork, such as a race, can put another beat at the same position.
  const stays =
    last !== null &&
    step === 0 &&
    JSON.stringify(snapshot.beat?.lead) === JSON.stringify(last.cue.snapshot.beat?.lead);

  let other = stays ? (last.play?.other ?? null) : null;
  if (last && move === 'forward' && !stays) other = step === 1 ? last.cast : before;
  if (last && move === 'back' && step === -1) other = last.cast;

  const pointed = pointedIn(cue);
  const picked = stays && pointed.join() !== pointedIn(last.cue).join();
  const names = picked ? pointed : [...cast.shot.actors, ...pointed];
  const [now, then] = [interestOf(cast, names), interestOf(other ?? before, cast.shot.actors)];
  const interest = { prices: [...now.prices, ...then.prices], focus: [...now.focus, ...then.focus] };
  const geometry = geometryFor(cue, cast, interest.prices);

  // A click on a chip, or a fresh snapshot of the same beat, must not undo the user's scrolling.
  const lastRows = new Set(last?.frame.rows.filter((row) => row.kind === 'price').map((row) => row.price));
  const sameSize = last?.geometry.capacity === geometry.capacity;
  const inSight = (name: string): boolean =>
    last?.scene.pieces.some(
      (piece) => piece.name === name && piece.y > geometry.top && piece.y < geometry.bottom,
    ) ?? false;
  const keeps =
    stays &&
    sameSize &&
    last.cue.rows === cue.rows &&
    now.prices.every((price) => lastRows.has(price)) &&
    (!picked || pointed.every(inSight));
  const lastFrame = sameSize ? last.frame : null;
  let planned: Frame;
  if (keeps) planned = last.frame;
  else if (cue.rows) planned = cue.rows(geometry.capacity);
  else if (!geometry.slim) planned = reframe(lastFrame, interest, geometry.capacity);
  else planned = marketFrame(lastFrame, cast.shot.book, interest.prices, geometry.capacity);
  const lines = max([cast, other ?? cast], (each) =>
    openLines(each.tokens, each.shot.book, arrangementOf(each, geometry, cue)),
  );
  const frame = scrolled(
    { ...planned, rows: withOpenLevel(planned.rows, cue.open?.price ?? null, lines ?? 1) },
    0,
    geometry.capacity,
  );

  let play = stays ? last.play : null;
  if (last && other && !stays) {
    const { rows } = axisOf(frame, geometry);
    const steady = rows.every((row, index) => row.price === last.axis.rows[index]?.price);
    play = { direction: move === 'back' ? 'back' : 'forward', other, lastAxis: steady ? null : last.axis };
  }
  return laidOut({ cue, cast, play, frame, geometry });
}

export function scrollStage(stage: Stage, rows: number): Stage {
  const frame = scrolled(stage.frame, rows, stage.geometry.capacity);
  return frame.first === stage.frame.first ? stage : laidOut({ ...stage, frame });
}

/** The share of a step that goes to moving the rows, which is over before anything else moves. */
const GLIDE = 0.25;

export function pictureOf(stage: Stage, progress: number): Moment & { readonly axis: Axis } {
  const { play, scene, otherScene, geometry, cue, cast } = stage;
  if (play === null || progress >= 1) return { scene, axis: stage.axis, raised: [], told: 1 };
  if (play.lastAxis && progress < GLIDE) {
    const axis = glide(play.lastAxis, stage.axis, easeCubicInOut(progress / GLIDE));
    return { scene: sceneFor(play.other, axis, geometry, cue), axis, raised: [], told: 0 };
  }
  const t = play.lastAxis ? (progress - GLIDE) / (1 - GLIDE) : progress;
  const leadOf = ({ shot }: Cast): Shot['lead'] => (shot.view === 'public' ? null : shot.lead);
  const moment =
    play.direction === 'forward'
      ? momentOf(otherScene, scene, leadOf(cast), t)
      : { ...momentOf(scene, otherScene, leadOf(play.other), 1 - t), told: 0 };
  return { ...moment, axis: stage.axis };
}
