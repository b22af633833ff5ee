import type { Standing } from '../engine/rules.ts';

/** What the real exchanges do and Glassbook does not. */
export const NOT_MODELLED: readonly string[] = [
  "PSX's pro rata allocation",
  'Round-lot rules',
  'Auctions',
  'Halts',
  'Short-sale rules',
  'Self-match prevention',
  'Market Maker Peg orders',
  "Nasdaq's separate Midpoint Trade Now attribute, before June 2021",
  'The attributes that OUCH 5.0 gained after 2021',
];

/** How far each standing can be trusted. */
export const STANDING_MEANINGS: Readonly<Record<Standing, string>> = {
  filed: 'Stated in a rule filing with the SEC.',
  published: "From Nasdaq's specifications, alerts or fact sheets, or from others quoting its rules.",
  modelled: "Glassbook's own choice or simplification. It is not the exchange's rule.",
};
