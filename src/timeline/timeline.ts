import type { Explanation } from '../explain/narration.ts';
import { checkBook } from '../scenario/check-book.ts';
import type { Failure } from '../scenario/check.ts';
import { judge } from '../scenario/challenges/judge.ts';
import type { Verdict } from '../scenario/lesson.ts';
import { MAX_REPLAYED_RUN, MAX_RUN } from '../text/limits.ts';
import { unlessTooLong } from '../scenario/long-runs.ts';
import { printBook } from '../scenario/printing/print.ts';
import type { Problem } from '../scenario/problem.ts';
import { readBook } from '../scenario/reading/read.ts';
import { missingRecordings } from '../scenario/recordings.ts';
import { EMPTY_SCENARIO, type Scenario } from '../scenario/statements.ts';
import { chartOf } from './charts/answer.ts';
import type { Chart, ChartQuery } from './charts/chart.ts';
import { draftLesson, draftParts, type DraftedParts } from './drafting/draft.ts';
import { Editor, type Edit, type Version } from './editing/editor.ts';
import { History } from './editing/history.ts';
import { marksOf } from './log/marks.ts';
import { plansFor, type PlacedPlan } from './offers/planner.ts';
import type { Place } from './place.ts';
import { playScenario } from './play.ts';
import { Playhead } from './playhead/playhead.ts';
import { remarksOn, type Remark } from './remarks.ts';
import type { Progress } from './log/running.ts';
import { scoresOf } from './scorecard/scores.ts';
import type { Beat, Entry, Offer, Snapshot } from './snapshot.ts';
import type { Stop } from './stops.ts';
import { statementsOf } from './log/written.ts';

export interface Reply {
  readonly problems: readonly Problem[];
  readonly snapshot: Snapshot;
  /** Whether the playhead is on a new beat, from which to play. */
  readonly moved: boolean;
}

/** One scenario and its playhead. Every method takes and gives plain data, so that it can live in a worker. */
export class Timeline {
  private readonly editor = new Editor();
  private readonly history = new History<Version>(this.editor.load(EMPTY_SCENARIO));
  private readonly playhead = new Playhead(this.history.current.log);
  private selection: { readonly name: string; readonly run: number } | null = null;
  private sequence = 0;

  snapshot(): Snapshot {
    return this.look(false);
  }

  /** With any problem, nothing changes. */
  act(lines: string): Reply {
    return this.orRefused(() => this.commit(this.editor.act(this.history.current, lines)));
  }

  dryRun(lines: string): { problems: readonly Problem[]; outcome: readonly Explanation[] } {
    return this.editor.dryRun(this.history.current, lines);
  }

  accept(id: Offer['id']): Reply {
    const version = this.history.current;
    const plan = this.plans().find((each) => each.id === id);
    if (!plan) return this.reply([], false);
    if (plan.commands.length === 0) return { problems: [], snapshot: this.step(1), moved: true };
    return this.commit(this.editor.carryOut(version, plan));
  }

  open(text: string, options: { at?: 'start' | 'end' | number; scenario?: number } = {}): Reply {
    const { at = 'end', scenario: index = 0 } = options;
    const { scenarios, problems } = readBook(text);
    if (problems.length > 0) return this.reply(problems, false);
    const scenario = scenarios[index];
    if (!scenario) {
      const message = `This file holds no scenario${scenarios.length > 0 ? ` number ${index + 1}` : ''}.`;
      return this.reply([{ line: 1, column: 1, length: 1, message }], false);
    }
    const missing = missingRecordings(scenario);
    if (missing.length > 0) return this.reply(missing, false);
    return this.orRefused(() => {
      this.replace(scenario);
      return {
        problems,
        snapshot: this.seek(at === 'start' ? 0 : at === 'end' ? Infinity : at),
        moved: true,
      };
    });
  }

  clear(): Snapshot {
    this.replace(EMPTY_SCENARIO);
    return this.snapshot();
  }

  text(): string {
    const { heading, log } = this.history.current;
    const statements = statementsOf(log);
    return printBook([{ ...heading, line: 1, settings: log.settings, statements }]);
  }

  /** The scenario's text, and what there is to say of its lines under its edition. */
  review(): { text: string; remarks: readonly Remark[] } {
    const text = this.text();
    return { text, remarks: remarksOn(text, this.history.current.log.fed > MAX_REPLAYED_RUN) };
  }

  /** Every beat, narrated. It is far larger than a snapshot, so look at `length` first. A long run is refused. */
  beats(): readonly Beat[] {
    const { heading, log } = this.history.current;
    const statements = statementsOf(log);
    return playScenario({ ...heading, line: 1, settings: log.settings, statements }).beats;
  }

  /** `attempt` is the step's `before` and the learner's lines. The timeline does not change. */
  judge(lessonText: string, stepIndex: number, attempt: string): Verdict {
    return judge(lessonText, stepIndex, attempt);
  }

  /** All that `glassbook check` would say of a text. The timeline does not change. */
  check(text: string): Failure[] {
    return checkBook(text);
  }

  /** A lesson that tells a scenario. The timeline does not change. */
  draftLesson(text: string): string {
    return draftLesson(text);
  }

  /** The parts of a lesson for a scenario's last command. The timeline does not change. */
  draftParts(text: string): DraftedParts | null {
    return draftParts(text);
  }

  undo(): Snapshot {
    this.history.undo();
    return this.snapshot();
  }

  redo(): Snapshot {
    this.history.redo();
    return this.snapshot();
  }

  seek(position: number): Snapshot {
    return this.moveTo(position, false);
  }

  /** Going forward is only watching, so the next line still goes at the end of the log. */
  step(by: number): Snapshot {
    const { position, live } = this.history.current;
    // A command of the market's may have no beat.
    while (by === 1 && position === this.history.current.log.length && !this.hurry(1, []).ended);
    return this.moveTo(position + by, live && by > 0);
  }

  /** Goes `count` commands on, through the log and then by letting the market send more, or to the first stop. */
  run(count: number, stops: readonly Stop[]): { snapshot: Snapshot; stopped: boolean } {
    const { stop } = this.hurry(count, stops);
    return { snapshot: this.snapshot(), stopped: stop !== null };
  }

  /** The same with no snapshot, and for about `ms` at most. */
  hurry(count: number, stops: readonly Stop[], ms = Infinity): Progress {
    const [version, progress] = this.editor.run(this.history.current, count, stops, performance.now() + ms);
    this.history.current = version;
    return progress;
  }

  /** A snapshot of a market at speed: the best of the book, with no beat, entries or offers. */
  glance(): Snapshot {
    return this.look(true);
  }

  /** The latest beats that concern the user's orders. */
  ownEntries(most: number): Entry[] {
    const { log, position } = this.history.current;
    return this.playhead.ownEntries(log, position, most);
  }

  /** A picture of the market up to the playhead. */
  chart(query: ChartQuery): Chart {
    const { log, position } = this.history.current;
    return chartOf(this.playhead.marketAt(log, position), position, query);
  }

  select(name: string | null): Snapshot {
    this.selection = name === null ? null : { name, run: this.history.current.run };
    return this.snapshot();
  }

  place(): Place {
    const { log, position, live, run } = this.history.current;
    const selected = this.selection?.run === run ? this.selection.name : null;
    return { fed: log.fed, position, live, selected, run, runs: this.editor.runs, sequence: this.sequence };
  }

  /** Takes up where another timeline with the same edits left off. It is no undo step. */
  resume({ fed, position, live, selected, run, runs, sequence }: Place): void {
    const { log } = this.history.current;
    this.history.current = { ...this.history.current, position: log.length };
    this.hurry(fed - log.fed, []);
    this.history.current = { ...this.history.current, position, live, run };
    this.selection = selected === null ? null : { name: selected, run };
    this.editor.runs = runs;
    this.sequence = sequence;
  }

  private look(atSpeed: boolean): Snapshot {
    const version = this.history.current;
    const { log, position, run } = version;
    if (this.selection?.run !== run) this.selection = null;
    return {
      ...(atSpeed
        ? this.playhead.glance(log, position, this.editor.cursor)
        : this.playhead.moveTo(log, position)),
      ...this.editor.outlook(version, this.playhead.cursor),
      run,
      sequence: ++this.sequence,
      title: version.heading.title,
      settings: log.settings,
      length: log.length,
      ...(log.fed >= MAX_RUN && { full: true }),
      marks: marksOf(log),
      ...(this.playhead.cursor.market.engine.feedStatus && {
        scores: scoresOf(this.playhead.cursor.market.book),
      }),
      offers: (atSpeed ? [] : this.plans()).map(({ id, label, hint }) => ({ id, label, hint })),
      inspection: this.selection && this.playhead.inspect(log, this.selection.name),
      canUndo: this.history.canUndo,
      canRedo: this.history.canRedo,
    };
  }

  private moveTo(wanted: number, live: boolean): Snapshot {
    const version = this.history.current;
    const position = Math.max(0, Math.min(Math.round(wanted) || 0, version.log.length));
    this.history.current = { ...version, position, live };
    return this.snapshot();
  }

  /** The blank that a timeline starts with is nothing to come back to. */
  private replace(scenario: Scenario): void {
    const { canUndo, canRedo, current } = this.history;
    const version = this.editor.load(scenario);
    if (current.log.count === 0 && !canUndo && !canRedo) this.history.current = version;
    else this.history.commit(version);
  }

  private plans(): PlacedPlan[] {
    const version = this.history.current;
    this.playhead.moveTo(version.log, version.position);
    return plansFor({ ...this.editor.tipOf(version), log: version.log, playhead: this.playhead.cursor });
  }

  private commit({ problems, next, leaving, moved, leapt }: Edit): Reply {
    if (next) this.history.commit(next, leaving);
    const reply = this.reply(problems, moved);
    return leapt ? { ...reply, snapshot: { ...reply.snapshot, leapt } } : reply;
  }

  private orRefused(change: () => Reply): Reply {
    return unlessTooLong(change, ({ line, message }) =>
      this.reply([{ line, column: 1, length: 0, message }], false),
    );
  }

  private reply(problems: readonly Problem[], moved: boolean): Reply {
    return { problems, snapshot: this.snapshot(), moved };
  }
}
