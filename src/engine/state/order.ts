import type { Part } from './book.ts';
import type { Micros } from '../clock.ts';
import type { OrderSpec, PegSpec } from '../commands.ts';
import type { CancelReason } from '../events.ts';
import type { Listing } from './order-index.ts';
import type { Price } from '../price.ts';
import type { RuleId, Ruling } from '../rules.ts';
import type { Side } from '../side.ts';
import { isDisplayed } from '../validation.ts';

const MIDPOINT: PegSpec = { to: 'midpoint' };

/** An open order. Its spec has passed validation, so every typed price in it is a Price. */
export class Order {
  readonly name: string;
  readonly side: Side;
  /** TYPE-6: a Midpoint Peg Post-Only order is a midpoint peg. */
  readonly peg: PegSpec | null;
  /** Whether its price or its range is pegged. */
  readonly pegged: boolean;
  readonly displayed: boolean;
  readonly ioc: boolean;
  readonly reactive: boolean;
  /** Whether it is the record's, not the user's. */
  readonly recorded: boolean;
  limit: Price | null;

  onBook = 0;
  offBook: number;
  inFlight = 0;
  /** The place in line from which shares are drawn first: the reserve, or else the newest. It links to the rest. */
  part: Part | null = null;

  /** Its own price. Null until a peg first has one. */
  price: Price | null = null;
  /** Where it ranks and shows, or last did. */
  ranked: Price | null = null;
  shown: Price | null = null;
  rangeEnd: Price | null = null;
  collar: Price | null = null;
  /** The quotes from which its price and range end were last worked out. */
  reference: Price | null = null;
  rangeReference: Price | null = null;
  /** MKT-4: its latest posting, or its arrival. */
  timestamp = 0;
  /** Its turn among the open orders, which no later entry changes. */
  arrival = 0;

  /** PEG-7: until it first has a peg price, it may stand at its limit. */
  hasPegged = false;
  /** The rule under which its last IOC went, which also explains that IOC's return. */
  sentUnder: RuleId | null = null;
  /** PEG-6: when its hold ends, which under OLD-8 is never; null if it is not held. */
  heldUntil: Micros | null = null;
  /** DISC-7: it was cancelled with shares in flight. */
  cancelling: (Ruling & { readonly reason: CancelReason }) | null = null;
  /** SEQ-2: how often it has been entered again since the command `entriesSince`. */
  entries = 0;
  entriesSince = 0;
  listings: Listing[] | null = null;

  constructor(
    readonly spec: OrderSpec,
    readonly tradeNow: boolean,
  ) {
    this.name = spec.name;
    this.side = spec.side;
    this.peg = spec.type === 'midpoint-post-only' ? MIDPOINT : (spec.peg ?? null);
    this.pegged = this.peg !== null || spec.discretion?.kind === 'pegged';
    this.displayed = isDisplayed(spec);
    // MATCH-2, MIN-4
    this.ioc = spec.ioc === true || spec.iso === true || (this.displayed && spec.minimum !== undefined);
    this.reactive = spec.route === 'reactive';
    this.recorded = spec.recorded !== undefined;
    this.limit = (spec.limit as Price | undefined) ?? null;
    this.offBook = spec.size;
  }

  /** All its places in line, in the order in which shares are drawn. */
  get parts(): Part[] {
    const parts: Part[] = [];
    for (let part = this.part; part; part = part.sibling) parts.push(part);
    return parts;
  }

  set parts(parts: readonly Part[]) {
    this.part = parts[0] ?? null;
    parts.forEach((part, index) => (part.sibling = parts[index + 1] ?? null));
  }

  /** Its range end, or its own price if it has no range. */
  get reach(): Price {
    return this.rangeEnd ?? this.price!;
  }

  get atHiddenPrice(): boolean {
    return this.shown !== this.ranked;
  }

  /** MIN-3: its minimum when `shares` remain; 0 if it has none. */
  minimumFor(shares: number): number {
    return this.spec.minimum ? Math.min(this.spec.minimum.size, shares) : 0;
  }

  /** A copy that no book or index knows yet. */
  detachedCopy(): Order {
    return Object.assign(new Order(this.spec, this.tradeNow), this, { part: null, listings: null });
  }
}

export function oldestFirst(a: Order, b: Order): number {
  return a.timestamp - b.timestamp;
}
