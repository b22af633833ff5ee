import { lazy, useState } from 'react';
import type { FeedStatus } from '../../market/feed.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';

const parts = (): Promise<typeof import('../market/live/parts.ts')> => import('../market/live/parts.ts');

export const MarketDock = lazy(async () => ({ default: (await parts()).MarketDock }));
export const MarketPanel = lazy(async () => ({ default: (await parts()).MarketPanel }));
export const MarketStory = lazy(async () => ({ default: (await parts()).MarketStory }));
export const Pace = lazy(async () => ({ default: (await parts()).Pace }));

/** The scenario's market, if it has one. It stays while the playhead is before its first beat. */
export function useMarket({ feed, run, position, length }: Snapshot): FeedStatus | null {
  const [seen, setSeen] = useState<{ run: number; feed: FeedStatus } | null>(null);
  if (feed && seen?.run !== run) setSeen({ run, feed });
  return feed ?? (seen?.run === run && position === 0 && length > 0 ? { ...seen.feed, sent: 0 } : null);
}
