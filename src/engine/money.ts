import { Decimal } from 'decimal.js';
import { DOLLAR, type Price } from './price.ts';
import { advance, type Side } from './side.ts';

// Sums of money, which can outgrow a number. They are apart from prices so that the page starts without decimal.js.

const Money = Decimal.clone({ precision: 40 });

/** The average price of some fills, to the nearest unit; null if there are none. */
export function averagePrice(fills: readonly { size: number; price: Price }[]): Price | null {
  const shares = fills.reduce((sum, fill) => sum + fill.size, 0);
  if (shares === 0) return null;
  const notional = fills.reduce(
    (sum, fill) => sum.plus(new Money(fill.price).times(fill.size)),
    new Money(0),
  );
  return notional.div(shares).round().toNumber() as Price;
}

/** PEG-9: the contra quote, plus the greater of $0.25 and 5% of it. */
export function collarFrom(side: Side, contra: Price): Price {
  const room = Money.max(new Money(DOLLAR).times('0.25'), new Money(contra).times('0.05'));
  return advance(side, contra, room.floor().toNumber());
}
