import type { Standing } from '../engine/rules.ts';

/** How far each standing can be trusted. */
export const STANDING_MEANINGS: Readonly<Record<Standing, string>> = {
  filed: 'Stated in a rule filing with the SEC.',
  published: "From Nasdaq's specifications, alerts or fact sheets, or from others quoting its rules.",
  modelled: "Glassbook's own choice or simplification. It is not the exchange's rule.",
};
