import type { AnyCommand } from '../engine/commands.ts';
import { Engine } from '../engine/engine.ts';
import type { EngineEvent } from '../engine/events.ts';
import type { Feed, FeedStatus } from './feed.ts';
import { generatedFeed } from './generated/generated-feed.ts';
import type { Instruction } from './instructions.ts';
import { onlooker } from './progress.ts';
import { RecordedFeed } from './recorded/recorded-feed.ts';
import { shelved } from './recorded/shelf.ts';

/** The feed's next command, with the move of the clock that leads up to it. */
export const FEED_STEP = { kind: 'feed-step' } as const;

/** An instruction comes down to steps, each with few events. `connect` holds its feed, so a log needs no file again. */
export type Step = AnyCommand | typeof FEED_STEP | { readonly kind: 'connect'; readonly feed: Feed };

type Observer = (count: number) => void;

/** The engine, and the feed that trades on it, if there is one. */
export class Exchange extends Engine {
  private feed: Feed | null = null;

  get feedStatus(): FeedStatus | null {
    return this.feed?.status() ?? null;
  }

  /** Whether a feed has more to send. */
  get isFed(): boolean {
    return this.due < Infinity;
  }

  override clone(): Exchange {
    const copy = new Exchange();
    copy.become(this);
    copy.feed = this.feed?.clone() ?? null;
    return copy;
  }

  override apply(instruction: Instruction | AnyCommand, afterEvent?: Observer): EngineEvent[] {
    const events: EngineEvent[] = [];
    for (const step of this.stepsOf(instruction)) {
      const observer = afterEvent && ((count: number) => afterEvent(events.length + count));
      for (const event of this.take(step, observer)) events.push(event);
    }
    return events;
  }

  /** Each step must be taken before the next is asked for. */
  *stepsOf(instruction: Instruction | AnyCommand): Generator<Step, void> {
    switch (instruction.kind) {
      case 'market':
        return yield { kind: 'connect', feed: generatedFeed(instruction, this.time) };
      case 'replay':
        return yield { kind: 'connect', feed: new RecordedFeed(shelved(instruction), instruction) };
      case 'advance':
        for (let left = instruction.count; left > 0 && this.due < Infinity; left--) yield FEED_STEP;
        return;
      case 'wait': {
        const end = this.time + instruction.duration;
        while (this.due <= end) yield FEED_STEP;
        return yield { kind: 'wait', duration: end - this.time };
      }
      default:
        return yield instruction;
    }
  }

  take(step: Step, afterEvent?: Observer): EngineEvent[] {
    onlooker.advanced();
    if (step.kind === 'connect') return this.connect(step.feed.clone(), afterEvent);
    if (step.kind !== 'feed-step') return super.apply(step, afterEvent);
    const { feed, due, time } = this;
    if (!feed || due === Infinity) return [];
    if (due <= time) return super.apply(feed.next(this), afterEvent);
    const waited = super.apply({ kind: 'wait', duration: due - time }, afterEvent);
    const observer = afterEvent && ((count: number) => afterEvent(waited.length + count));
    return waited.concat(super.apply(feed.next(this), observer));
  }

  private connect(feed: Feed, afterEvent?: Observer): EngineEvent[] {
    this.feed = feed;
    // Even where the clock stays, this gives the market's start a beat of its own.
    const events = super.apply({ kind: 'set-clock', time: feed.due ?? this.time }, afterEvent);
    if (!feed.latency) return events;
    const observer = afterEvent && ((count: number) => afterEvent(events.length + count));
    return events.concat(super.apply({ kind: 'set', setting: 'latency', duration: feed.latency }, observer));
  }

  private get due(): number {
    return this.feed?.due ?? Infinity;
  }
}
