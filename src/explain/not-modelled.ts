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
