import type { Settings } from '../../engine/commands.ts';
import { formatPrice, type Price } from '../../engine/price.ts';
import { EDITION_NAMES, VENUE_NAMES } from '../../explain/describe.ts';
import type { Explanation } from '../../explain/narration.ts';
import type { BookView } from '../../timeline/snapshot.ts';

export const CREDIT = 'Glassbook, a teaching model';

export function rulesOf({ venue, edition }: Settings): string {
  return `${VENUE_NAMES[venue]} rules, ${EDITION_NAMES[edition]}`;
}

export function sourceOf({ citation, rule, standing }: Explanation): string {
  return [citation, rule, standing].filter(Boolean).join(' · ');
}

export function nbboOf({ nbbo: { buy, sell } }: Pick<BookView, 'nbbo'>): {
  bid: string;
  offer: string;
  alarm: string;
} {
  const spell = (price: Price | null): string => (price === null ? 'none' : formatPrice(price));
  const alarm = buy === null || sell === null || buy < sell ? '' : buy === sell ? 'LOCKED' : 'CROSSED';
  return { bid: spell(buy), offer: spell(sell), alarm };
}
