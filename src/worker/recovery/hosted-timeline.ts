import { RunTooLong } from '../../scenario/long-runs.ts';
import type { Place } from '../../timeline/place.ts';
import { Timeline } from '../../timeline/timeline.ts';
import type { Call } from './journal.ts';
import { traceLines } from './signs.ts';

export interface Answer {
  readonly value: unknown;
  readonly place: Place;
  /** The whole scenario, when a call has put another in its place without bringing the text. */
  readonly text?: string;
}

/** These work on a text of their own, or on a copy, and throw to refuse it. */
const APART: readonly Call['method'][] = ['beats', 'judge', 'check', 'draftLesson', 'draftParts'];

/** A timeline in a worker. Each answer brings what the page needs to build it again in another. */
export class HostedTimeline {
  private readonly timeline = new Timeline();

  /** A `crash` is a fault of ours, after which the timeline cannot be trusted. */
  call({ method, args }: Call, trace = false): Answer | { readonly crash: string } {
    const { timeline } = this;
    const { run } = timeline.place();
    traceLines(trace);
    try {
      const value: unknown = Reflect.apply(timeline[method], timeline, args);
      const place = timeline.place();
      const replaced = method === 'undo' || method === 'redo' || (method === 'act' && place.run !== run);
      return { value, place, ...(replaced && { text: timeline.text() }) };
    } catch (error) {
      if (error instanceof RunTooLong || APART.includes(method)) throw error;
      return { crash: String(error) };
    } finally {
      traceLines(false);
    }
  }
}
