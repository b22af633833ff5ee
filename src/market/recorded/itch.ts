import { DAY, type Micros } from '../../engine/clock.ts';
import type { Side } from '../../engine/side.ts';
import type { Content } from './bytes.ts';
import type { OrderId } from './events.ts';
import { eachMessage } from './itch-messages.ts';
import { BadRow } from './numbers.ts';
import { checkResting, type Reading, type SymbolTally } from './reading.ts';
import { counted } from './summary.ts';

const [R, A, F, C, X, D, U, P, BUY, SELL] = Array.from('RAFCXDUPBS', (letter) => letter.charCodeAt(0));
const LOCATES = 1 << 16;

interface Resting {
  readonly side: Side;
  readonly price: number;
  size: number;
}

/** What a stock locate stands for. The halves of its symbol's 8 bytes save reading them as text each time. */
interface Stock {
  readonly tally: SymbolTally;
  readonly high: number;
  readonly low: number;
}

function referenceAt(view: DataView, at: number): OrderId {
  const reference = view.getUint32(at) * 2 ** 32 + view.getUint32(at + 4);
  return reference <= Number.MAX_SAFE_INTEGER ? reference : view.getBigUint64(at).toString();
}

function positive(what: string, value: number): number {
  if (value === 0) throw new BadRow(`Its ${what} is 0.`);
  return value;
}

/** Keeps only the chosen symbol's open orders, so the other symbols cost a counter each. */
class ItchReader {
  private readonly stocks = new Array<Stock | undefined>(LOCATES).fill(undefined);
  private readonly chosenLocates = new Uint8Array(LOCATES);
  private readonly resting = new Map<OrderId, Resting>();

  constructor(private readonly reading: Reading) {}

  take(view: DataView, at: number): void {
    const type = view.getUint8(at);
    const locate = view.getUint16(at + 1);
    if (type === R) {
      this.stockAt(view, at + 11, locate);
    } else if (type === A || type === F || type === P) {
      const { tally } = this.stockAt(view, at + 24, locate);
      tally.count++;
      if (!this.reading.wants(tally.symbol)) return;
      this.chosenLocates[locate] = 1;
      if (type === P) this.print(view, at);
      else this.add(view, at);
    } else {
      const tally = this.stocks[locate]?.tally;
      if (tally) tally.count++;
      const chosen = tally?.symbol === this.reading.symbol;
      if (this.reading.undecided || !(chosen || this.chosenLocates[locate])) return;
      const id = referenceAt(view, at + 11);
      const order = this.resting.get(id);
      if (order) this.change(view, at, id, order);
      else if (chosen) this.reading.unknownOrders++;
    }
  }

  private stockAt(view: DataView, at: number, locate: number): Stock {
    const high = view.getInt32(at);
    const low = view.getInt32(at + 4);
    const known = this.stocks[locate];
    if (known?.high === high && known.low === low) return known;
    const text = String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + at, 8));
    const symbol = text.replace(/\0/g, ' ').trim().replace(/ +/g, '.').toUpperCase();
    if (!/^[!-~]+$/.test(symbol))
      throw new BadRow('Its symbol is not readable text, so the file is damaged.');
    return (this.stocks[locate] = { tally: this.reading.tallyOf(symbol), high, low });
  }

  private timeAt(view: DataView, at: number): Micros {
    const time = Math.floor((view.getUint16(at + 5) * 2 ** 32 + view.getUint32(at + 7)) / 1000);
    if (time >= DAY) throw new BadRow('Its time is past the end of the day, so the file is damaged.');
    return this.reading.inOrder(time);
  }

  private add(view: DataView, at: number): void {
    const letter = view.getUint8(at + 19);
    if (letter !== BUY && letter !== SELL) throw new BadRow('Its side is neither B nor S.');
    const order: Resting = {
      side: letter === BUY ? 'buy' : 'sell',
      price: view.getUint32(at + 32),
      size: view.getUint32(at + 20),
    };
    this.rest(this.timeAt(view, at), referenceAt(view, at + 11), order);
  }

  private rest(time: Micros, id: OrderId, order: Resting, replaces?: OrderId): void {
    const [size, price] = [positive('size', order.size), positive('price', order.price)];
    if (id !== replaces && this.resting.has(id))
      throw new BadRow(`It adds order ${id}, which already rests.`);
    if (replaces !== undefined) this.resting.delete(replaces);
    checkResting(this.resting.set(id, order).size);
    this.reading.emit({ kind: 'add', time, id, side: order.side, size, price, replaces });
  }

  private print(view: DataView, at: number): void {
    const [size, price] = [view.getUint32(at + 20), view.getUint32(at + 32)];
    if (size === 0 || price === 0) return;
    this.reading.emit({ kind: 'print', time: this.timeAt(view, at), id: 0, side: null, size, price });
  }

  private change(view: DataView, at: number, id: OrderId, order: Resting): void {
    const type = view.getUint8(at);
    const time = this.timeAt(view, at);
    const { side } = order;
    if (type === U) {
      const next = { side, price: view.getUint32(at + 31), size: view.getUint32(at + 27) };
      return this.rest(time, referenceAt(view, at + 19), next, id);
    }
    const size = type === D ? order.size : positive('size', view.getUint32(at + 19));
    if (size > order.size)
      throw new BadRow(`It takes ${counted(size, 'share')} from order ${id}, which has ${order.size}.`);
    const price = type === C ? positive('price', view.getUint32(at + 32)) : order.price;
    order.size -= size;
    if (order.size === 0) this.resting.delete(id);
    const kind = type === D ? 'delete' : type === X ? 'cancel' : 'execution';
    this.reading.emit({ kind, time, id, side, size, price });
  }
}

export function readItch(content: Content, reading: Reading): Promise<void> {
  const reader = new ItchReader(reading);
  return eachMessage(content, reading, (view, at) => reader.take(view, at));
}
