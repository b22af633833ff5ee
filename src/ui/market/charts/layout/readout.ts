import { least } from 'd3-array';
import { formatTime } from '../../../../engine/clock.ts';
import { formatPrice, type Price } from '../../../../engine/price.ts';
import { SIDES, type Side } from '../../../../engine/side.ts';
import { count, shares } from '../../../../explain/words.ts';
import type { History, Moment, Print, QuotePoint } from '../../../../timeline/charts/chart.ts';
import type { Stand } from '../../../../timeline/charts/trace.ts';
import { LAYERS, type DepthStop } from './depth.ts';

/** A heading, then a few lines. */
export type Readout = readonly string[];

const MOST_ORDERS = 3;
const PLURALS: Record<Side, string> = { buy: 'Bids', sell: 'Offers' };

const HOW_WORDS: Partial<Record<NonNullable<Print['how']>, string>> = {
  'discretionary-ioc': 'Discretionary IOC',
  'trade-now': 'Trade Now',
  print: 'No order on the book',
};

export function howWords({ how, parties }: Print): string {
  return parties?.venue ? `On ${parties.venue}` : ((how && HOW_WORDS[how]) ?? '');
}

/** `A bought as maker` */
export function fillWords({ parties, taker }: Print): string {
  return SIDES.flatMap((side) => {
    const order = parties?.[side];
    return order
      ? `${order} ${side === 'buy' ? 'bought' : 'sold'} as ${side === taker ? 'taker' : 'maker'}`
      : [];
  }).join(', ');
}

function quoteWords(quote: QuotePoint | undefined): string {
  const { buy = null, sell = null } = quote ?? {};
  if (buy === null && sell === null) return 'No NBBO';
  const state = buy === null || sell === null || buy < sell ? '' : buy === sell ? ', locked' : ', crossed';
  return `NBBO ${buy === null ? 'no bid' : formatPrice(buy)} × ${sell === null ? 'no offer' : formatPrice(sell)}${state}`;
}

function printWords(print: Print): string {
  const terms = `${count(print.size)} at ${formatPrice(print.price)}`;
  const lead = print.count > 1 ? `${count(print.count)} trades` : fillWords(print) || 'Trade';
  return [`${lead}: ${terms}`, howWords(print)].filter(Boolean).join(' · ');
}

function standWords(order: string, { side, ranked, shown, rangeEnd }: Stand): string {
  return [
    `${order} ${side === 'buy' ? 'bids' : 'offers'} ${formatPrice(ranked)}`,
    shown === null ? 'hidden' : shown !== ranked && `shown at ${formatPrice(shown)}`,
    rangeEnd !== null && `range to ${formatPrice(rangeEnd)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** What the chart knows at a moment. `pointed` is the price under the pointer, give or take `within`. */
export function historyReadout(
  history: History,
  { position, time }: Moment,
  pointed: { readonly price: number; readonly within: number } | null,
): Readout {
  const at = <Each extends Moment>(list: readonly Each[]): Each | undefined =>
    list.findLast((each) => each.position <= position);
  const quote = at(history.quotes);
  const levels = at(history.columns)?.levels ?? [];
  const distance = ({ price }: { price: Price }): number => Math.abs(price - (pointed?.price ?? 0));
  const resting = pointed
    ? [
        least(
          levels.filter((level) => distance(level) <= pointed.within),
          distance,
        ) ?? [],
      ].flat()
    : SIDES.flatMap((side) => levels.find((level) => level.side === side) ?? []);
  const stands = history.tracks.flatMap(({ order, steps }) => {
    const stand = at(steps)?.stand;
    return stand ? standWords(order, stand) : [];
  });
  const more = Math.max(0, stands.length - MOST_ORDERS);
  return [
    `${formatTime(time)} · beat ${count(position)}`,
    quoteWords(quote),
    ...history.prints.filter((print) => print.position === position).map(printWords),
    ...resting.map(({ side, price, size }) => `${PLURALS[side]} at ${formatPrice(price)}: ${shares(size)}`),
    ...stands.slice(0, MOST_ORDERS),
    ...(more > 0 ? [`and ${more} more of yours`] : []),
  ];
}

export function depthReadout({ side, step }: DepthStop): Readout {
  return [
    `${PLURALS[side]} at ${formatPrice(step.price)} or better`,
    ...LAYERS.filter((layer) => layer === 'shown' || step[layer] > 0).map(
      (layer) => `${count(step[layer])} ${layer}`,
    ),
    `Newest order here: beat ${count(step.position)}`,
  ];
}
