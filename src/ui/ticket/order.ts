import type { DiscretionSpec, OrderSpec, PegSpec } from '../../engine/commands.ts';
import { formatPrice, isValidPrice, type Price, type TypedPrice } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import { plainText, readSize, readTypedPrice, type Field as Reading } from '../../scenario/reading/fields.ts';
import { nameFault } from '../../scenario/names.ts';
import { printOrder } from '../../scenario/printing/print.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { nearPrice, ticksFrom } from '../away/market.ts';
import { NEW_PORT, type Draft, type PegDraft } from './draft.ts';

/** What the ticket needs to know of the market. */
export interface Surroundings {
  readonly nbbo: Readonly<Record<Side, Price | null>>;
  readonly ports: Snapshot['names']['ports'];
}

export function surroundingsOf(snapshot: Snapshot | null): Surroundings {
  return { nbbo: snapshot?.book.nbbo ?? { buy: null, sell: null }, ports: snapshot?.names.ports ?? [] };
}

export const FIELD_LABELS = {
  name: 'Name',
  size: 'Shares',
  limit: 'Limit',
  offset: 'Offset',
  rangeEnd: 'Range end',
  rangeOffset: 'Range offset',
  cap: 'Cap',
  minimumSize: 'Minimum',
  show: 'Shown at a time',
} as const;
export type Field = keyof typeof FIELD_LABELS;

export type OrderReading =
  | { readonly spec: OrderSpec; readonly lines: string; readonly errors?: undefined }
  | { readonly spec?: undefined; readonly lines?: undefined; readonly errors: ReadonlyMap<Field, string> };

const RANGE_TICKS = 3;

/** Until one is typed: the near quote, none for a peg, and one that leaves a midpoint order room. */
export function limitText(draft: Draft, { nbbo }: Surroundings): string {
  if (draft.limit !== null) return draft.limit;
  if (draft.peg) return '';
  return formatPrice(
    nearPrice(nbbo, draft.type === 'midpoint-post-only' ? opposite(draft.side) : draft.side),
  );
}

export function rangeEndText(draft: Draft, around: Surroundings): string {
  if (draft.rangeEnd !== null) return draft.rangeEnd;
  const limit = readTypedPrice(limitText(draft, around));
  const from =
    'value' in limit && isValidPrice(limit.value) ? limit.value : nearPrice(around.nbbo, draft.side);
  return formatPrice(ticksFrom(draft.side, from, RANGE_TICKS));
}

/** The port that the order would use. One that has gone, as after an undo, is none. */
export function portOf(draft: Draft, { ports }: Surroundings): Surroundings['ports'][number] | null {
  if (draft.port !== NEW_PORT) return ports.find((port) => port.name === draft.port) ?? null;
  let number = 1;
  while (ports.some((port) => port.name.toUpperCase() === `P${number}`)) number++;
  return { name: `P${number}`, protocol: draft.protocol, tradeNow: true };
}

/** Only text that cannot be read is an error here. What the exchange would refuse is left for it to reject. */
export function readOrder(draft: Draft, around: Surroundings): OrderReading {
  const errors = new Map<Field, string>();
  const take = <Value>(field: Field, reading: Reading<Value>, standIn: Value): Value => {
    if ('value' in reading) return reading.value;
    errors.set(field, reading.error);
    return standIn;
  };
  const size = (field: Field, text: string): number => take(field, readSize(text), 0);
  const price = (field: Field, text: string): TypedPrice => take(field, readTypedPrice(text), '');
  const optional = (field: Field, text: string): TypedPrice | undefined =>
    plainText(text).trim() ? price(field, text) : undefined;
  const peg = (field: Field, { to, offset, amount }: PegDraft): PegSpec =>
    offset === 'none' ? { to } : { to, offset: { direction: offset, amount: price(field, amount) } };
  const discretion = (): DiscretionSpec =>
    draft.discretion === 'fixed'
      ? { kind: 'fixed', end: price('rangeEnd', rangeEndText(draft, around)) }
      : { kind: 'pegged', peg: peg('rangeOffset', draft.rangePeg), cap: optional('cap', draft.cap) };

  // Checked before it goes into a line, where a space or a `#` would change what the line means.
  const name = plainText(draft.name).trim();
  const badName = name && nameFault(name);
  if (badName) errors.set('name', badName);

  const port = portOf(draft, around);
  const protocol = port?.protocol ?? draft.protocol;
  const spec: OrderSpec = {
    name,
    side: draft.side,
    size: size('size', draft.size),
    type: draft.type,
    limit: optional('limit', limitText(draft, around)),
    peg: draft.peg ? peg('offset', draft.peg) : undefined,
    discretion: draft.discretion === 'off' ? undefined : discretion(),
    minimum:
      draft.minimum === 'off'
        ? undefined
        : { size: size('minimumSize', draft.minimumSize), each: draft.minimum === 'each' },
    tradeNow: draft.tradeNow,
    ioc: draft.ioc,
    iso: draft.iso,
    route: draft.route === 'off' ? undefined : draft.route,
    show: draft.reserve ? size('show', draft.show) : undefined,
    protocol: protocol === 'rash' && !port ? undefined : protocol,
    port: port ? { name: port.name, tradeNow: port.tradeNow } : undefined,
  };
  if (errors.size > 0) return { errors };
  const opening = port && draft.port === NEW_PORT ? `port ${port.name} ${protocol} trade-now\n` : '';
  return { spec, lines: opening + printOrder(spec) };
}
