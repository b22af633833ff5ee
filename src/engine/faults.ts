import type { RejectReason } from './events.ts';
import { filed, modelled, published, type Ruling } from './rules.ts';

const fault = (reason: RejectReason, ruling: Ruling): Ruling & { readonly reason: RejectReason } => ({
  reason,
  ...ruling,
});

/** Every ground for rejecting an order, with the reason given and the clause behind it. */
export const FAULTS = {
  'size-out-of-bounds': fault('invalid', published('MKT-1')),
  'price-out-of-bounds': fault('invalid', published('MKT-1')),
  'price-off-tick': fault('invalid', modelled('MKT-1')),
  'no-limit': fault('invalid', modelled('TYPE-8')),
  'midpoint-post-only-without-limit': fault('invalid', filed('TYPE-6')),
  'post-only-with-peg': fault('invalid', modelled('TYPE-8')),
  'post-only-with-discretion': fault('invalid', modelled('TYPE-8')),
  'post-only-with-minimum': fault('invalid', modelled('TYPE-8')),
  'post-only-with-routing': fault('invalid', modelled('TYPE-8')),
  'post-only-with-reserve': fault('invalid', modelled('TYPE-8')),
  'post-only-with-trade-now': fault('invalid', filed('NOW-4')),
  'bad-offset': fault('invalid', modelled('TYPE-8')),
  'midpoint-with-offset': fault('invalid', filed('TYPE-8')),
  'bad-range-end': fault('invalid', modelled('TYPE-8')),
  'bad-cap': fault('invalid', modelled('TYPE-8')),
  'range-not-beyond-price': fault('invalid', modelled('TYPE-8')),
  'bad-minimum': fault('invalid', modelled('TYPE-8')),
  'minimum-above-size': fault('invalid', modelled('TYPE-8')),
  'bad-reserve': fault('invalid', modelled('TYPE-8')),
  'reserve-not-displayed': fault('invalid', modelled('TYPE-8')),
  'routing-with-minimum': fault('invalid', published('TYPE-8')),
  'routing-with-iso': fault('invalid', published('TYPE-8')),
  'protocol-discretion': fault('protocol', filed('TYPE-9')),
  'protocol-peg': fault('protocol', filed('TYPE-9')),
  'protocol-routing': fault('protocol', filed('TYPE-9')),
  'protocol-reserve': fault('protocol', modelled('TYPE-9')),
  'protocol-trade-now': fault('protocol', filed('NOW-3')),
  'protocol-trade-now-instruction': fault('protocol', filed('OLD-10')),
  'peg-outside-hours': fault('market-hours', filed('PEG-10')),
  'midpoint-post-only-outside-hours': fault('market-hours', filed('TYPE-6')),
  'midpoint-post-only-without-midpoint': fault('no-peg-price', filed('TYPE-6')),
  'ouch-without-midpoint': fault('no-peg-price', filed('PEG-8')),
  'routable-without-peg-price': fault('no-peg-price', filed('PEG-7')),
  'old-without-peg-price': fault('no-peg-price', filed('OLD-8')),
  'without-peg-price-or-limit': fault('no-peg-price', modelled('PEG-7')),
  'sub-dollar': fault('sub-dollar', filed('TYPE-6')),
} as const;

export type Fault = keyof typeof FAULTS;
