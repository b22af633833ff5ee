import { above, capped, highest, other, tickBelow } from './prices.ts';
import { bestAway, isDisplayed, type Order, type State } from './state.ts';

export interface Place {
  readonly ranked: number;
  readonly shown: number | null;
}

/** TYPE-1 to TYPE-4. `ground` is a shown price that the order keeps if the table gives less. */
export function placeOf(state: State, order: Order, price: number, ground: number | null): Place {
  const { side, type } = order;
  const away = bestAway(state, other(side));
  const ranked = capped(side, price, away);
  if (!isDisplayed(type)) return { ranked, shown: null };
  const clear = away === null || above(side, away, price);
  const shown = highest(side, [clear ? price : tickBelow(side, away), ground])!;
  return { ranked: type === 'price-to-display' ? shown : highest(side, [ranked, shown])!, shown };
}
