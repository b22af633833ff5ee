import type { ProxyMarked, Remote } from 'comlink';
import type { Place } from '../../timeline/place.ts';
import type { Stockroom } from '../recordings/stockroom.ts';
import { supplyFor } from '../recordings/supplied.ts';
import { blame, bringsScenario } from './blame.ts';
import type { Answer, HostedTimeline } from './hosted-timeline.ts';
import { incidents, SetAside } from './incidents.ts';
import { isRefusal, Journal, textOf, type Call } from './journal.ts';
import type { Supervisor } from './supervisor.ts';
import { PATIENCE, WorkerFault, type Watched } from './watched.ts';

export interface Hosted {
  readonly HostedTimeline: typeof HostedTimeline;
  readonly stockroom: Stockroom & ProxyMarked;
}

/** For one request, whatever they are put down to. */
const MOST_FAULTS = 8;
const LONGEST_PAUSE_MS = 10_000;
/** In characters. A longer text would send too many messages. */
const MOST_TRACED = 500_000;

/** A timeline that outlives its worker: in the next one it is built again from its journal. */
export class DurableTimeline {
  private readonly journal = new Journal();
  private home: { readonly worker: Watched<Hosted>; readonly timeline: Remote<HostedTimeline> } | undefined;
  /** The call that the worker has in hand, and the place before it. */
  private suspect: Call | null = null;
  private reached: Place | null = null;

  /** `onRewound` hears that the timeline is no longer as it was last shown. */
  constructor(
    private readonly supervisor: Supervisor<Hosted>,
    private readonly asks: boolean,
    private readonly onRewound: () => void,
  ) {}

  async call(call: Call): Promise<unknown> {
    const { worker } = this.supervisor;
    // Out of turn, since it may wait for the user. A dry run comes unbidden, and must not put up a dialog.
    await supplyFor(textOf(call), worker, this.asks && call.method !== 'dryRun').catch((error: unknown) => {
      if (!worker.ended) throw error;
    });
    return this.supervisor.inTurn(() => this.persist(call, worker));
  }

  /** Goes from worker to worker until one answers, or the same call has ended two. */
  private async persist(call: Call, supplied?: Watched<Hosted>): Promise<unknown> {
    const struck = new Set<Call | null>();
    for (let faults = 0, unstarted = 0; ;) {
      const { worker } = this.supervisor;
      const patience = faults > 0 ? PATIENCE.again : PATIENCE.first;
      try {
        const timeline = await this.timelineIn(worker, patience, struck);
        if (worker !== supplied) await supplyFor(textOf(call), worker, false);
        const answer = await this.send(worker, timeline, call, patience, struck.has(call));
        this.journal.note(call, answer);
        return answer.value;
      } catch (fault) {
        if (!(fault instanceof WorkerFault)) throw fault;
        if (!fault.started) {
          await pause(++unstarted);
          continue;
        }
        const { suspect } = this;
        incidents.setState({ engine: 'restarting' });
        if (++faults >= MOST_FAULTS || (suspect === call && struck.has(call)))
          throw await this.setAside(call, fault);
        if (suspect && struck.has(suspect) && !this.journal.forgetUndo()) {
          this.rewind(suspect, fault);
          if (call.method === 'act' || call.method === 'accept')
            throw new SetAside('This was not run, because the book has gone back to an earlier line.');
        }
        struck.add(suspect);
      } finally {
        if (!worker.ended) settle();
      }
    }
  }

  private async timelineIn(
    worker: Watched<Hosted>,
    patience: number,
    struck?: ReadonlySet<Call | null>,
  ): Promise<Remote<HostedTimeline>> {
    this.suspect = null;
    if (this.home?.worker === worker) return this.home.timeline;
    const timeline = await worker.watch(new worker.remote.HostedTimeline(), patience);
    this.reached = null;
    for (const call of this.journal.replay) {
      await supplyFor(textOf(call), worker, false);
      const { value, place } = await this.send(worker, timeline, call, patience, struck?.has(call));
      // A recording's file may have been moved or changed since.
      if (isRefusal(value)) throw worker.fail('could not run it again');
      this.reached = place;
      this.suspect = null;
    }
    this.home = { worker, timeline };
    return timeline;
  }

  private async send(
    worker: Watched<Hosted>,
    timeline: Remote<HostedTimeline>,
    call: Call,
    patience: number,
    trace = false,
  ): Promise<Answer> {
    this.suspect = call;
    // Within the watch, so that the fault is not taken for one that nobody hears of.
    const answer = timeline
      .call(call, trace && textOf(call).length <= MOST_TRACED)
      .then((each) => ('crash' in each ? Promise.reject(worker.fail(`failed (${each.crash})`)) : each));
    return worker.watch(answer, patience);
  }

  private async setAside(call: Call, fault: WorkerFault): Promise<SetAside> {
    const { worker } = this.supervisor;
    const scenario = await this.timelineIn(worker, PATIENCE.again)
      .then((timeline) => this.send(worker, timeline, { method: 'text', args: [] }, PATIENCE.again))
      .then(
        ({ value }) => value as string,
        () => this.journal.lines,
      );
    incidents.setState({ engine: 'well', culprit: { ...blame(call, fault, scenario), rewound: false } });
    const line = call.method === 'act' || bringsScenario(call) ? fault.line : null;
    return new SetAside('This was set aside, because it stopped the engine twice.', line ?? 1);
  }

  private rewind(call: Call, fault: WorkerFault): void {
    const culprit = { ...blame(call, fault, ''), text: this.journal.lines, rewound: true };
    this.journal.cutAt(call, this.reached);
    incidents.setState({ culprit });
    this.onRewound();
  }
}

/** The network may be down, so requests wait for it, and none is lost. */
function pause(failures: number): Promise<void> {
  if (failures === 2) incidents.setState({ engine: 'down' });
  return new Promise((resolve) => setTimeout(resolve, Math.min(100 * 4 ** (failures - 1), LONGEST_PAUSE_MS)));
}

function settle(): void {
  const { engine, culprit } = incidents.getState();
  if (engine === 'restarting') incidents.setState({ engine: culprit?.rewound ? 'well' : 'restarted' });
  else if (engine === 'down') incidents.setState({ engine: 'well' });
}
