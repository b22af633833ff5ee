import { MILLISECOND } from '../../engine/clock.ts';
import { DOLLAR, isValidPrice } from '../../engine/price.ts';
import { KNOBS, PRESETS, type Knob, type MarketSpec } from '../../market/generated/presets.ts';
import type { Instruction } from '../../market/instructions.ts';
import type { Cursor } from './cursor.ts';
import { readSize, readWholeNumber } from './fields.ts';
import { knobBounds, MARKET_WORDS } from '../market-words.ts';

export function readMarket(cursor: Cursor): Instruction {
  const preset = cursor.choose(PRESETS, 'a kind of market, such as calm');
  let spec: MarketSpec = { preset, seed: 1 };
  while (cursor.peek()) {
    const word = cursor.choose(MARKET_WORDS, `one of ${Object.keys(MARKET_WORDS).join(', ')}`);
    cursor.once(word);
    if (word === 'seed') spec = { ...spec, seed: cursor.field('a whole number', readWholeNumber) };
    else spec = { ...spec, tuning: { ...spec.tuning, [word]: readKnob(cursor, word) } };
  }
  return { kind: 'market', ...spec };
}

function readKnob(cursor: Cursor, knob: Knob): number {
  const value = readValue(cursor, knob);
  const { min, max } = KNOBS[knob];
  if (value !== null && value >= min && value <= max) return value;
  const steps = knob === 'price' ? 'on a tick' : knob === 'latency' ? 'in whole ms' : 'as a whole number';
  return cursor.fail(`A market’s ${knob} runs from ${knobBounds(knob)}, ${steps}.`);
}

/** In the knob's own unit; null if it is not one of the knob's steps. */
function readValue(cursor: Cursor, knob: Knob): number | null {
  if (knob === 'price') {
    const price = cursor.price();
    return isValidPrice(price) ? price / DOLLAR : null;
  }
  if (knob === 'latency') return whole(cursor.duration() / MILLISECOND);
  const count = readSize(cursor.take(`a number from ${knobBounds(knob)}`).text);
  return 'value' in count ? whole(count.value) : null;
}

function whole(value: number): number | null {
  return Number.isInteger(value) ? value : null;
}
