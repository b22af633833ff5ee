import { DEFAULT_SETTINGS, type Settings } from '../../engine/commands.ts';
import type { Explanation } from '../../explain/narration.ts';
import { MAX_REPLAYED_RUN } from '../../text/limits.ts';
import type { Problem } from '../../scenario/problem.ts';
import { readMore } from '../../scenario/reading/read.ts';
import { missingRecordings } from '../../scenario/recordings.ts';
import {
  commandsOf,
  EMPTY_SCENARIO,
  isCommand,
  type Scenario,
  type Statement,
} from '../../scenario/statements.ts';
import { statusOf } from '../book/order-record.ts';
import { latest } from '../chain.ts';
import { Cursor, marketAt } from '../log/cursor.ts';
import { Directory } from './directory.ts';
import { outcomeOf } from './dry-run.ts';
import { unmetFrom } from './expectations.ts';
import { Log, type Line, type Market } from '../log/log.ts';
import type { PlacedPlan } from '../offers/planner.ts';
import { record } from '../log/record.ts';
import { readSwitch, replay, samePlace } from './switching.ts';
import { runOn, type Progress } from '../log/running.ts';
import type { Snapshot } from '../snapshot.ts';
import type { Stop } from '../stops.ts';
import { statementsOf } from '../log/written.ts';

/** All that one undo step brings back. */
export interface Version {
  readonly run: number;
  readonly heading: Pick<Scenario, 'title' | 'preamble'>;
  readonly log: Log;
  readonly position: number;
  /** The user has acted and not gone back since: the next line goes at the end, however far playback lags. */
  readonly live: boolean;
}

export interface Edit {
  readonly problems: readonly Problem[];
  /** Absent if nothing changes. */
  readonly next?: Version;
  /** Where undo leads, if not to the version as it stands. */
  readonly leaving?: Version;
  readonly moved: boolean;
  /** Whether the playhead went straight to the end. */
  readonly leapt?: boolean;
}

const RECENT_NAMES = 200;
/** Lines that let more of a market's commands through than this are not played: they land at their end. */
const MOST_ANIMATED = 20;

/** Makes one version from another. It keeps the market and the names at hand where the next line would go. */
export class Editor {
  readonly cursor = new Cursor(Log.empty(DEFAULT_SETTINGS));
  private readonly directory = new Directory();
  /** The latest number given to a run. */
  runs = 0;

  load({ title, preamble, settings, statements }: Scenario): Version {
    const log = record(Log.empty(settings), this.cursor, statements);
    return { run: ++this.runs, heading: { title, preamble }, log, position: 0, live: false };
  }

  /** Where the next line would go: after `count` lines, in the market `tip`. */
  tipOf(
    { log, position, live }: Version,
    guide?: Cursor,
  ): { count: number; tip: Market; directory: Directory } {
    const count = live ? log.count : log.countThrough(position);
    this.cursor.seek(log, log.line(count - 1)?.to ?? 0, guide);
    return { count, tip: this.cursor.market, directory: this.directory.follow(log) };
  }

  outlook(
    version: Version,
    guide: Cursor,
  ): Pick<Snapshot, 'names' | 'nextQuotes' | 'nextShown' | 'nextTime' | 'feed'> {
    const { count, tip, directory } = this.tipOf(version, guide);
    const orders = latest(tip.book.arrivals, RECENT_NAMES)
      .flatMap((name) => tip.book.order(name) ?? [])
      .map((order) => ({ name: order.name, side: order.spec.side, status: statusOf(order) }));
    return {
      names: { orders, ports: directory.ports(count), next: directory.nextName(count) },
      nextQuotes: [...tip.book.quotes.values()],
      nextShown: { buy: tip.book.queues.buy.bestShown(), sell: tip.book.queues.sell.bestShown() },
      nextTime: tip.book.time,
      feed: tip.engine.feedStatus,
    };
  }

  act(version: Version, lines: string): Edit {
    const settings = readSwitch(lines, version.log.settings);
    if (settings) return this.switchTo(version, settings);
    const { added, afresh, resets, count, problems } = this.read(version, lines);
    if (problems.length > 0 || !(afresh || resets || added.statements.length > 0))
      return { problems, moved: false };
    if (afresh) {
      const loaded = this.load(added);
      const { count, length } = loaded.log;
      const leapt = loaded.log.fed > MOST_ANIMATED;
      const position = leapt ? length : Math.min(1, length);
      return { ...checked(0, count, added, { ...loaded, position, live: true }, true), leapt };
    }

    const old = version.log;
    const expect = added.statements.find(({ kind }) => kind === 'expect');
    if (expect && old.fed > MAX_REPLAYED_RUN)
      return tooLate(
        expect.line,
        'An expect line',
        'Save the run, add the line, and give the file to glassbook check.',
      );
    const kept = resets
      ? record(Log.empty(added.settings), this.cursor, statementsOf(old, 0, count))
      : old.cut(count);
    const log = record(kept, this.cursor, added.statements);

    if (added.statements.every(({ kind }) => kind === 'expect' || kind === 'comment')) {
      // These change no history, so the future stays.
      const future = statementsOf(old, count);
      return checked(
        kept.count,
        log.count,
        added,
        { ...version, log: record(log, this.cursor, future) },
        false,
      );
    }
    const leapt = log.fed - kept.fed > MOST_ANIMATED;
    const position = leapt ? log.length : Math.min(kept.length + 1, log.length);
    const edit = checked(
      kept.count,
      log.count,
      added,
      { ...version, log, position, live: true },
      log.length > kept.length,
    );
    return { ...edit, leapt, ...(version.live && { leaving: { ...version, position: old.length } }) };
  }

  /** Lets the market run from the playhead. It is only watching, so it is no undo step. */
  run(version: Version, count: number, stops: readonly Stop[], deadline: number): [Version, Progress] {
    const { log, position, progress } = runOn(version, this.cursor, count, stops, deadline);
    return [{ ...version, log, position, live: false }, progress];
  }

  carryOut(version: Version, { id, keep, commands }: PlacedPlan): Edit {
    const statements = commands.map((command): Statement => ({ kind: 'command', command, line: 1 }));
    const log = record(version.log.cut(keep), this.cursor, statements, id === 'race');
    // A flight time is set in passing: the story starts with the first command.
    const first = log
      .typedIndexes(keep)
      .map((index) => log.line(index) as Line)
      .find((line) => isCommand(line.statement));
    const position = Math.min((first?.from ?? log.length) + 1, log.length);
    return { problems: [], next: { ...version, log, position, live: true }, moved: true };
  }

  dryRun(version: Version, lines: string): { problems: readonly Problem[]; outcome: readonly Explanation[] } {
    if (readSwitch(lines, version.log.settings)) return { problems: [], outcome: [] };
    const { added, afresh, resets, problems } = this.read(version, lines);
    if (problems.length > 0) return { problems, outcome: [] };
    const market = afresh || resets ? marketAt(Log.empty(added.settings), 0) : this.tipOf(version).tip;
    return { problems, outcome: outcomeOf(market, commandsOf(added)) };
  }

  private switchTo(version: Version, settings: Settings): Edit {
    if (sameSettings(settings, version.log.settings)) return { problems: [], moved: false };
    if (version.log.fed > MAX_REPLAYED_RUN)
      return tooLate(1, 'A change of rules, venue or seed', 'Start the market again, and change it early.');
    const log = replay(version.log, settings, this.cursor);
    const position = samePlace(version.log, version.position, log);
    return { problems: [], next: { ...version, log, position }, moved: false };
  }

  private read(version: Version, lines: string): Reading {
    const { count, tip, directory } = this.tipOf(version);
    const { settings } = version.log;
    const known = directory.excerpt(count, lines, latest(tip.book.arrivals, RECENT_NAMES));
    // A market comes first in its scenario, so asking for one starts another.
    const soFar = /^\s*(market|replay)\s+[^\s:]/i.test(lines)
      ? { ...EMPTY_SCENARIO, settings }
      : { title: null, line: 0, settings, statements: known };
    const { scenario, problems } = readMore(lines, soFar);
    const afresh = scenario.line !== 0;
    const added = afresh ? scenario : { ...scenario, statements: scenario.statements.slice(known.length) };
    problems.push(...missingRecordings(added));
    return { added, afresh, resets: !sameSettings(settings, added.settings), count, problems };
  }
}

interface Reading {
  /** Only the new statements. */
  readonly added: Scenario;
  /** Whether a `scenario` line starts a new market. */
  readonly afresh: boolean;
  /** Whether the settings change. */
  readonly resets: boolean;
  readonly count: number;
  readonly problems: readonly Problem[];
}

/** The edit to `next`, unless an expectation among the lines from `count` to `end` fails. */
function checked(count: number, end: number, added: Scenario, next: Version, moved: boolean): Edit {
  const expects = added.statements.some(({ kind }) => kind === 'expect');
  const problems = expects ? unmetFrom(next.log.cut(end), count) : [];
  return problems.length > 0 ? { problems, moved: false } : { problems, next, moved };
}

function tooLate(line: number, what: string, advice: string): Edit {
  const most = MAX_REPLAYED_RUN.toLocaleString('en-US');
  const message = `${what} plays the whole run again, and this one is longer than ${most} commands. ${advice}`;
  return { problems: [{ line, column: 1, length: 0, message }], moved: false };
}

function sameSettings(one: Settings, other: Settings): boolean {
  return (Object.keys(one) as (keyof Settings)[]).every((key) => one[key] === other[key]);
}
