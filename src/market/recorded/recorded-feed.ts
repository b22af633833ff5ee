import type { Micros } from '../../engine/clock.ts';
import type { AnyCommand } from '../../engine/commands.ts';
import type { Feed, FeedStatus } from '../feed.ts';
import type { ReplaySpec } from '../instructions.ts';
import type { Recording } from './recording.ts';

export class RecordedFeed implements Feed {
  private readonly shift: Micros;
  private readonly venues: ReadonlySet<string> | null;

  constructor(
    private readonly recording: Recording,
    private readonly spec: ReplaySpec,
    private index = 0,
    shift?: Micros,
  ) {
    this.venues = spec.venues ? new Set(spec.venues.map((venue) => venue.toLowerCase())) : null;
    this.passOtherVenues();
    // `from` moves the first command that is sent, which need not be the file's first.
    const moves = spec.from !== undefined && this.index < recording.length;
    this.shift = shift ?? (moves ? spec.from - recording.timeAt(this.index) : 0);
  }

  get due(): Micros | null {
    return this.timeAt(this.index);
  }

  next(): AnyCommand {
    const command = this.recording.commandAt(this.index++);
    this.passOtherVenues();
    return command;
  }

  status(): FeedStatus {
    const { label, length } = this.recording;
    return {
      kind: 'recorded',
      label,
      // No format mixes quotes with orders.
      quotesOnly: length > 0 && this.recording.commandAt(0).kind === 'quote',
      sent: this.index,
      total: length,
      due: this.due,
      last: this.timeAt(length - 1),
    };
  }

  clone(): Feed {
    return new RecordedFeed(this.recording, this.spec, this.index, this.shift);
  }

  private timeAt(index: number): Micros | null {
    return index >= 0 && index < this.recording.length ? this.recording.timeAt(index) + this.shift : null;
  }

  private passOtherVenues(): void {
    const { recording, venues } = this;
    for (; venues && this.index < recording.length; this.index++) {
      const command = recording.commandAt(this.index);
      if (command.kind !== 'quote' || venues.has(command.quote.venue.toLowerCase())) return;
    }
  }
}
