import { CENT, DOLLAR, type Price } from '../../engine/price.ts';
import { opposite, type Side } from '../../engine/side.ts';
import type { Scenario } from '../statements.ts';

/** An offset's `amount` is a distance, not a price, so it stays. */
const PRICE_KEYS = new Set(['price', 'limit', 'end', 'cap', 'shown', 'rangeEnd', 'buy', 'sell']);
const SWAPPED_KEYS: Record<string, string> = { buy: 'sell', sell: 'buy', buyer: 'seller', seller: 'buyer' };

function flip(value: unknown, reflect: (price: Price) => number, key = ''): unknown {
  if (typeof value === 'number' && PRICE_KEYS.has(key)) return reflect(value as Price);
  if (key === 'side') return opposite(value as Side);
  if (Array.isArray(value)) return value.map((item) => flip(item, reflect));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [SWAPPED_KEYS[name] ?? name, flip(part, reflect, name)]),
  );
}

function span(scenario: Scenario): [low: number, high: number] {
  const prices: Price[] = [];
  flip(scenario, (price) => prices.push(price));
  return [Math.min(...prices), Math.max(...prices)];
}

/** The change of tick at $1.00 and the lowest prices have no mirror image. */
export function canMirror(scenario: Scenario): boolean {
  const [low, high] = span(scenario);
  return low > DOLLAR || (low > CENT && high < DOLLAR);
}

/** The same scenario with buys for sells, and its prices reflected. */
export function mirror(scenario: Scenario): Scenario {
  const [low, high] = span(scenario);
  // About a whole dollar, a collar measured from that price keeps its width. Small prices stay inside their own span.
  const sum = low < 2 * DOLLAR ? low + high : 2 * Math.round(low / DOLLAR) * DOLLAR;
  return flip(scenario, (price) => sum - price) as Scenario;
}
