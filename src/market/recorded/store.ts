import type { Micros } from '../../engine/clock.ts';
import type { AnyCommand } from '../../engine/commands.ts';
import { commandOf, type OrderId, type RecordedEvent } from './events.ts';
import type { Recording } from './recording.ts';

const KINDS = ['add', 'cancel', 'delete', 'execution', 'print', 'quote'] as const;
const SIDES = [null, 'buy', 'sell'] as const;
const PAGE = 1 << 14;
/** Ids that are text stand in a list, and are stored as their place in it, counted down from here. */
const FIRST_TEXT = -(2 ** 52);

/** 33 bytes an event. A quote keeps its venue in `id`, and its offer and that offer's size in `other`. */
class Page {
  readonly time = new Float64Array(PAGE);
  readonly id = new Float64Array(PAGE);
  readonly other = new Float64Array(PAGE);
  readonly offer = new Uint32Array(this.other.buffer);
  readonly price = new Uint32Array(PAGE);
  readonly size = new Uint32Array(PAGE);
  readonly kindAndSide = new Uint8Array(PAGE);
}

/** A store as plain data, which can go from one worker to another. */
export interface StoreData {
  readonly label: string;
  readonly length: number;
  readonly pages: Page[];
  readonly texts: string[];
  readonly venues: string[];
}

/** Events in typed arrays. It grows a page at a time, so it never holds two copies. */
export class EventStore implements Recording {
  label = '';
  length = 0;
  private readonly pages: Page[] = [];
  private readonly texts: string[] = [];
  private readonly venues: string[] = [];

  static from(data: StoreData): EventStore {
    return Object.assign(new EventStore(), data);
  }

  get data(): StoreData {
    const { label, length, pages, texts, venues } = this;
    return { label, length, pages, texts, venues };
  }

  add(event: RecordedEvent): void {
    const at = this.length++ % PAGE;
    if (at === 0) this.pages.push(new Page());
    const page = this.pages[this.pages.length - 1]!;
    const side = event.kind === 'quote' ? null : event.side;
    page.time[at] = event.time;
    page.kindAndSide[at] = KINDS.indexOf(event.kind) * SIDES.length + SIDES.indexOf(side);
    if (event.kind === 'quote') {
      const known = this.venues.indexOf(event.venue);
      page.id[at] = known >= 0 ? known : this.venues.push(event.venue) - 1;
      page.price[at] = event.bid;
      page.size[at] = event.bidSize;
      page.offer[2 * at] = event.ask;
      page.offer[2 * at + 1] = event.askSize;
    } else {
      page.id[at] = this.pack(event.id);
      page.other[at] = event.replaces === undefined ? NaN : this.pack(event.replaces);
      page.price[at] = event.price;
      page.size[at] = event.size;
    }
  }

  timeAt(index: number): Micros {
    return this.pageOf(index).time[index % PAGE]!;
  }

  commandAt(index: number): AnyCommand {
    return commandOf(this.eventAt(index), index);
  }

  private eventAt(index: number): RecordedEvent {
    const page = this.pageOf(index);
    const at = index % PAGE;
    const code = page.kindAndSide[at]!;
    const kind = KINDS[Math.floor(code / SIDES.length)]!;
    const [time, id, price, size] = [page.time[at]!, page.id[at]!, page.price[at]!, page.size[at]!];
    if (kind === 'quote') {
      const [ask, askSize] = [page.offer[2 * at]!, page.offer[2 * at + 1]!];
      return { kind, time, venue: this.venues[id]!, bid: price, bidSize: size, ask, askSize };
    }
    const other = page.other[at]!;
    const replaces = Number.isNaN(other) ? undefined : this.unpack(other);
    return { kind, time, id: this.unpack(id), side: SIDES[code % SIDES.length]!, size, price, replaces };
  }

  private pageOf(index: number): Page {
    return this.pages[Math.floor(index / PAGE)]!;
  }

  private pack(id: OrderId): number {
    return typeof id === 'number' ? id : FIRST_TEXT - (this.texts.push(id) - 1);
  }

  private unpack(id: number): OrderId {
    return id > FIRST_TEXT ? id : this.texts[FIRST_TEXT - id]!;
  }
}
