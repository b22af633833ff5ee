import { EDITIONS, type Edition, type Venue } from '../../engine/commands.ts';
import { MAX_STUDIED_RUN } from '../../text/limits.ts';
import { refuseLongRun } from '../../scenario/long-runs.ts';
import { printBook, printCommand } from '../../scenario/printing/print.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { missingRecordings } from '../../scenario/recordings.ts';
import { commandsOf, EMPTY_SCENARIO, type Scenario } from '../../scenario/statements.ts';
import type { Snapshot } from '../snapshot.ts';
import { Timeline } from '../timeline.ts';
import { align, both, differs, type Pair, type Step } from './align.ts';
import { outcomesOf, type OrderOutcomes } from './outcomes.ts';
import { findPartings, type Parting } from './partings.ts';
import { runOf, type Run } from './run.ts';

const MAX_ORDERS = 200;

export interface Request {
  readonly text: string;
  /** If absent, the scenario's own edition and the nearest that differs. */
  readonly editions?: Pair<Edition>;
  readonly venue?: Venue;
}

/** All that holds for the whole comparison. */
export interface Report {
  readonly title: string | null;
  readonly editions: Pair<Edition>;
  readonly venue: Venue;
  readonly length: number;
  readonly partings: readonly Parting[];
  /** If the sides never part, the pairs of editions under which they do. */
  readonly suggestions: readonly Pair<Edition>[];
  /** Of very many, those that differ come first and the rest are only counted. */
  readonly orders: readonly OrderOutcomes[];
  readonly ordersLeftOut: number;
}

export interface SideFrame {
  readonly snapshot: Pick<Snapshot, 'run' | 'position' | 'book' | 'before' | 'beat'>;
  /** Whether only the other side has a beat here. */
  readonly waiting: boolean;
}

export interface Frame {
  readonly position: number;
  /** The scenario line that both sides are on. */
  readonly line: string | null;
  readonly sides: Pair<SideFrame>;
}

function inOrder(a: Edition, b: Edition): Pair<Edition> {
  return a < b ? [a, b] : [b, a];
}

/** An edition that changes how an order ends is preferred to one that changes only the way there. */
function choosePair(own: Edition, run: (edition: Edition) => Run): Pair<Edition> {
  const distance = (edition: Edition): number => Math.abs(EDITIONS.indexOf(edition) - EDITIONS.indexOf(own));
  const others = EDITIONS.filter((each) => each !== own).sort((a, b) => distance(a) - distance(b));
  const other =
    others.find((each) => outcomesOf([run(own).book, run(each).book]).some(hasDifference)) ??
    others.find((each) => align([run(own), run(each)]).some(differs)) ??
    others[0];
  return inOrder(own, other ?? own);
}

function hasDifference(order: OrderOutcomes): boolean {
  return order.different.length > 0;
}

/** Neighbouring editions that part, the latest first. */
function pairsThatPart(run: (edition: Edition) => Run): Pair<Edition>[] {
  return EDITIONS.slice(1)
    .map((edition, index) => inOrder(EDITIONS[index] ?? edition, edition))
    .filter((pair) => align(both(pair, run)).some(differs))
    .reverse();
}

function readOne(text: string): Scenario {
  const { scenarios, problems } = readBook(text);
  const [problem] = problems;
  if (problem) throw new Error(`Line ${problem.line}: ${problem.message}`);
  const scenario = scenarios[0] ?? EMPTY_SCENARIO;
  const [missing] = missingRecordings(scenario);
  if (missing) throw new Error(`Line ${missing.line}: ${missing.message}`);
  return scenario;
}

/** A scenario's expectations are about its own edition, so they do not go with it to another. */
function textUnder(scenario: Scenario, { settings }: Run): string {
  const own = settings.edition === scenario.settings.edition;
  const statements = scenario.statements.filter(({ kind }) => own || kind !== 'expect');
  return printBook([{ ...scenario, settings, statements, startsLesson: undefined }]);
}

/** One scenario under two editions, on one timeline. It takes and gives plain data, so that it can live in a worker. */
export class Comparison {
  private timelines: Pair<Timeline> = [new Timeline(), new Timeline()];
  private steps: readonly Step[] = [];
  private lines: readonly string[] = [];
  private run = 0;

  /** Throws if the text cannot be read, and then nothing changes. */
  open(request: Request): Report {
    const scenario = readOne(request.text);
    refuseLongRun(scenario, MAX_STUDIED_RUN, 'that can be compared');
    const commands = commandsOf(scenario);
    const venue = request.venue ?? scenario.settings.venue;
    const known: Partial<Record<Edition, Run>> = {};
    const run = (edition: Edition): Run =>
      (known[edition] ??= runOf(commands, { ...scenario.settings, edition, venue }));
    const editions = request.editions ?? choosePair(scenario.settings.edition, run);
    const runs = both(editions, run);

    this.run += 1;
    this.steps = align(runs);
    this.lines = commands.map(printCommand);
    this.timelines = both(runs, (each) => {
      const timeline = new Timeline();
      timeline.open(textUnder(scenario, each), { at: 'start' });
      return timeline;
    });

    const partings = findPartings(commands, runs, this.steps);
    const all = outcomesOf(both(runs, ({ book }) => book));
    if (all.length > MAX_ORDERS) all.sort((a, b) => Number(hasDifference(b)) - Number(hasDifference(a)));
    return {
      title: scenario.title,
      editions,
      venue,
      length: this.steps.length,
      partings,
      suggestions: partings.length > 0 ? [] : pairsThatPart(run),
      orders: all.slice(0, MAX_ORDERS),
      ordersLeftOut: Math.max(0, all.length - MAX_ORDERS),
    };
  }

  frame(wanted: number): Frame {
    const position = Math.max(0, Math.min(wanted, this.steps.length));
    const step = this.steps[position - 1];
    const sides = both(this.timelines, (timeline, side): SideFrame => {
      const { position, book, before, beat } = timeline.seek(step?.positions[side] ?? 0);
      return {
        snapshot: { run: this.run, position, book, before, beat },
        waiting: step?.deeds[side] === null,
      };
    });
    return { position, line: (step && this.lines[step.line]) ?? null, sides };
  }

  /** One side as a `.book` file. */
  text(side: 0 | 1): string {
    return this.timelines[side].text();
  }
}
