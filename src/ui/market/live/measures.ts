import { formatTime, MILLISECOND, MINUTE, SECOND, type Micros } from '../../../engine/clock.ts';
import { formatPrice, type Price } from '../../../engine/price.ts';
import { describeOrder } from '../../../explain/describe.ts';
import { count } from '../../../explain/words.ts';
import type { Score } from '../../../timeline/scorecard/scores.ts';
import { ordinal } from '../../ladder/layout/text.ts';

const NONE = '–';

export function formatElapsed(time: Micros | null): string {
  if (time === null) return NONE;
  if (time === 0) return 'at once';
  if (time < MILLISECOND) return `${time} µs`;
  if (time < SECOND) return `${Math.floor(time / MILLISECOND)} ms`;
  if (time < MINUTE) return `${(Math.floor(time / 100_000) / 10).toFixed(1)} s`;
  return `${Math.floor(time / MINUTE)} min ${Math.floor((time % MINUTE) / SECOND)} s`;
}

function formatGain(gain: number | null): string {
  if (gain === null) return NONE;
  return gain === 0 ? 'level' : `${gain > 0 ? '+' : '−'}${formatPrice(Math.abs(gain) as Price)}`;
}

const priceOr = (price: Price | null): string => (price === null ? NONE : formatPrice(price));

function standing({ order, rank }: Score): string {
  return rank === null ? order.status.replace('-', ' ') : `${priceOr(order.ranked)}, ${ordinal(rank)}`;
}

export interface Measure {
  readonly label: string;
  readonly help: string;
  readonly text: (score: Score) => string;
  readonly tone?: (score: Score) => 'good' | 'bad' | undefined;
  /** Left out where room is short. */
  readonly detail?: boolean;
}

export const MEASURES: readonly Measure[] = [
  { label: 'Now', help: 'Its price and its place in line, or how it ended.', text: standing },
  {
    label: 'Filled',
    help: 'Shares traded so far.',
    text: ({ order }) => count(order.filled),
  },
  {
    label: 'Arrived',
    help: 'By the exchange’s clock.',
    text: ({ arrived }) => formatTime(arrived),
    detail: true,
  },
  {
    label: 'Midpoint then',
    help: 'Of the NBBO, just before it arrived.',
    text: ({ midpoint }) => priceOr(midpoint),
    detail: true,
  },
  { label: 'Avg. price', help: 'Over all its fills.', text: ({ averagePrice }) => priceOr(averagePrice) },
  {
    label: 'vs midpoint',
    help: 'Dollars a share against the midpoint on arrival. Plus is better, on either side.',
    text: ({ gain }) => formatGain(gain),
    tone: ({ gain }) => (gain ? (gain > 0 ? 'good' : 'bad') : undefined),
  },
  {
    label: 'To first fill',
    help: 'From its arrival.',
    text: ({ toFirstFill }) => formatElapsed(toFirstFill),
    detail: true,
  },
  {
    label: 'Time to fill',
    help: 'From its arrival until its last share traded.',
    text: ({ toFill }) => formatElapsed(toFill),
  },
  {
    label: 'Places lost',
    help: 'How often it went to the back of a line with a new timestamp.',
    text: ({ placesLost }) => count(placesLost),
  },
  {
    label: 'Maker/taker',
    help: 'Shares traded while resting, and shares that it took.',
    text: ({ asMaker, asTaker }) => `${count(asMaker)} / ${count(asTaker)}`,
  },
];

// Numbers go out as numbers: as text, a loss would be guarded as if it were a formula.
const dollars = (price: number | null): number | null =>
  price === null ? null : Math.sign(price) * Number(formatPrice(Math.abs(price) as Price));
const seconds = (time: Micros | null): number | null => (time === null ? null : time / SECOND);

const COLUMNS: Readonly<Record<string, (score: Score) => string | number | null>> = {
  order: ({ order }) => order.name,
  side: ({ order }) => order.spec.side,
  terms: ({ order }) => describeOrder(order.spec),
  status: ({ order }) => order.status,
  arrived: ({ arrived }) => formatTime(arrived),
  shares: ({ order }) => order.spec.size,
  filled: ({ order }) => order.filled,
  average_price: ({ averagePrice }) => dollars(averagePrice),
  midpoint_on_arrival: ({ midpoint }) => dollars(midpoint),
  gain_per_share: ({ gain }) => dollars(gain),
  seconds_to_first_fill: ({ toFirstFill }) => seconds(toFirstFill),
  seconds_to_fill: ({ toFill }) => seconds(toFill),
  places_lost: ({ placesLost }) => placesLost,
  as_maker: ({ asMaker }) => asMaker,
  as_taker: ({ asTaker }) => asTaker,
};

/** The scorecard for a spreadsheet: a heading, then an order to a row. */
export function scoreRows(scores: readonly Score[]): (string | number | null)[][] {
  return [Object.keys(COLUMNS), ...scores.map((score) => Object.values(COLUMNS).map((cell) => cell(score)))];
}
