import { formatPrice } from '../../engine/price.ts';
import { readSize, readTypedPrice } from '../../scenario/reading/fields.ts';
import { printCommand } from '../../scenario/printing/print.ts';
import type { OrderView } from '../../timeline/snapshot.ts';

export interface Terms {
  readonly size: string;
  readonly limit: string;
}

export interface Modification {
  /** Null if nothing is changed, or a field cannot be read. */
  readonly line: string | null;
  readonly error?: { readonly field: keyof Terms; readonly message: string };
}

/** MATCH-5: a size means open shares. */
export function termsOf({ onBook, offBook, inFlight, spec }: OrderView): Terms {
  return {
    size: String(onBook + offBook + inFlight),
    limit: spec.limit === undefined ? '' : formatPrice(spec.limit),
  };
}

/** The `modify` line, naming only what differs from the order as it stands. */
export function readModification(order: OrderView, typed: Terms): Modification {
  const now = termsOf(order);
  const size = readSize(typed.size);
  if ('error' in size) return { line: null, error: { field: 'size', message: `Shares: ${size.error}` } };
  const limit = typed.limit.trim() === now.limit ? { value: order.spec.limit } : readTypedPrice(typed.limit);
  if ('error' in limit) return { line: null, error: { field: 'limit', message: `Limit: ${limit.error}` } };
  const change = {
    size: String(size.value) === now.size ? undefined : size.value,
    price: limit.value === order.spec.limit ? undefined : limit.value,
  };
  if (change.size === undefined && change.price === undefined) return { line: null };
  return { line: printCommand({ kind: 'modify', order: order.name, ...change }) };
}
