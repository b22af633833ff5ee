import type { Stop } from '../../../timeline/stops.ts';

/** Each stop as it is offered, and as the reason for stopping. The most particular come first, and so give the reason. */
export const STOPS: Readonly<Record<Stop, { readonly label: string; readonly reason: string }>> = {
  'own-fill': { label: 'My fills', reason: 'a fill of yours' },
  'discretionary-ioc': { label: 'Discretionary IOC', reason: 'a Discretionary IOC' },
  're-entry': { label: 'Re-entry', reason: 'a re-entry' },
  'trade-now': { label: 'Trade Now', reason: 'a Trade Now' },
  'own-order': { label: 'My orders', reason: 'one of your orders' },
};

export function toggled(stops: readonly Stop[], stop: Stop): Stop[] {
  return (Object.keys(STOPS) as Stop[]).filter((each) => stops.includes(each) !== (each === stop));
}
