import type { Place } from '../../timeline/place.ts';
import type { Timeline } from '../../timeline/timeline.ts';
import { REPLAY_LINE } from '../recordings/supplied.ts';
import type { Answer } from './hosted-timeline.ts';

export interface Call {
  readonly method: keyof Timeline;
  readonly args: readonly unknown[];
}

const EDITS: readonly Call['method'][] = ['act', 'accept', 'open', 'clear', 'undo', 'redo'];

/** Earlier scenarios are replayed only for Undo's sake, so only while that costs less than so many commands. */
export const MOST_FOR_UNDO = 200_000;
const COST_OF_A_CALL = 200;
const CHARACTERS_TO_A_COMMAND = 20;

export function textOf({ args }: Call): string {
  return args.filter((arg) => typeof arg === 'string').join('\n');
}

export function isRefusal(value: unknown): boolean {
  return Boolean((value as { problems?: readonly unknown[] } | null | undefined)?.problems?.length);
}

/**
 * The page's record of a timeline: the calls that build it again. However long the user watches or scrubs between two
 * edits, that comes down to one `resume`.
 */
export class Journal {
  private calls: Call[] = [];
  /** The call that goes from an empty timeline to the scenario in hand, in place of the first `after` calls. */
  private shortcut: { readonly call: Call; readonly after: number } | null = null;
  /** Whether the calls also build every undo step that the timeline has. */
  private whole = true;
  private cost = 0;
  private latest: Place | null = null;
  private resume: Call[] = [];

  get replay(): readonly Call[] {
    return [...this.calls, ...this.resume];
  }

  /** The lines that made the scenario in hand, as they were given. */
  get lines(): string {
    const { call, after = 0 } = this.shortcut ?? {};
    const calls = [...(call ? [call] : []), ...this.calls.slice(after)];
    return calls
      .filter(({ method }) => method === 'open' || method === 'act')
      .map(textOf)
      .join('\n');
  }

  note(call: Call, { value, place, text }: Answer): void {
    const { method } = call;
    this.cost += Math.max(0, place.fed - (this.latest?.fed ?? 0));
    if (EDITS.includes(method) && !isRefusal(value)) {
      this.calls.push(...this.resume, call);
      const start =
        method === 'open' || method === 'clear' ? call : text === undefined ? null : opening(text);
      if (start) this.shortcut = { call: start, after: this.calls.length };
      const unreachable = !this.whole && (method === 'undo' || method === 'redo');
      if (start && (unreachable || this.cost > MOST_FOR_UNDO)) {
        this.forgetUndo();
        this.cost = place.fed;
      }
      this.cost += costOf(start ?? call);
    }
    this.latest = place;
    this.resume = [{ method: 'resume', args: [place] }];
  }

  /** Keeps only the scenario in hand. False if there is nothing else. */
  forgetUndo(): boolean {
    if (!this.shortcut || this.shortcut.after === 1) return false;
    const { call, after } = this.shortcut;
    this.calls = [call, ...this.calls.slice(after)];
    this.shortcut = { call, after: 1 };
    this.whole = false;
    return true;
  }

  /** Drops a call and all after it. `reached` is the place before it, from which a new run starts. */
  cutAt(call: Call, reached: Place | null): void {
    const index = this.calls.indexOf(call);
    if (index >= 0) this.calls.length = index;
    if (index === 0) this.shortcut = null;
    const { runs = 1, sequence = 0 } = this.latest ?? {};
    const start = { fed: 0, position: 0, live: false };
    this.latest = { ...(reached ?? start), selected: null, run: runs + 1, runs: runs + 1, sequence };
    this.resume = [{ method: 'resume', args: [this.latest] }];
  }
}

function opening(text: string): Call {
  return text.trim() === '' ? { method: 'clear', args: [] } : { method: 'open', args: [text] };
}

function costOf(call: Call): number {
  const text = textOf(call);
  // A recording would have to be read again.
  if (text.search(REPLAY_LINE) >= 0) return MOST_FOR_UNDO;
  return COST_OF_A_CALL + text.length / CHARACTERS_TO_A_COMMAND;
}
