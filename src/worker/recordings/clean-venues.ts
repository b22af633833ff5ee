import type { Recording } from '../../market/recorded/recording.ts';
import type { VenueCount } from '../../market/recorded/summary.ts';

/** For each venue, those whose quotes it ever crosses. It may be one of them itself. */
function rivalsIn(recording: Recording): Map<string, Set<string>> {
  const latest = new Map<string, { bid: number; offer: number }>();
  const rivals = new Map<string, Set<string>>();
  for (let index = 0; index < recording.length; index++) {
    const command = recording.commandAt(index);
    if (command.kind !== 'quote') continue;
    const { venue, buy, sell } = command.quote;
    const [bid, offer] = [buy?.price ?? 0, sell?.price ?? Infinity];
    latest.set(venue, { bid, offer });
    if (!rivals.has(venue)) rivals.set(venue, new Set());
    latest.forEach((other, name) => {
      if (bid <= other.offer && other.bid <= offer) return;
      rivals.get(venue)?.add(name);
      rivals.get(name)?.add(venue);
    });
  }
  return rivals;
}

/**
 * A set of venues whose NBBO is never crossed, with as many of the quotes as a greedy search finds. An NBBO crosses only
 * when two quotes do, so one pass serves for every set. `venues` has the busiest first.
 */
export function cleanVenues(recording: Recording, venues: readonly VenueCount[]): string[] {
  if (venues.length < 2) return [];
  const rivals = rivalsIn(recording);
  const sets = venues.map((first) => {
    const set = new Set<VenueCount>();
    for (const next of [first, ...venues])
      if (![next, ...set].some(({ venue }) => rivals.get(next.venue)?.has(venue))) set.add(next);
    return venues.filter((each) => set.has(each));
  });
  const quotesOf = (set: readonly VenueCount[]): number => set.reduce((sum, { count }) => sum + count, 0);
  return sets.reduce((best, set) => (quotesOf(set) > quotesOf(best) ? set : best)).map(({ venue }) => venue);
}
