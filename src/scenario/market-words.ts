import { DOLLAR, formatPrice, type Price } from '../engine/price.ts';
import { KNOB_WORDS, KNOBS, type Knob } from '../market/generated/presets.ts';
import type { Words } from './vocabulary.ts';

/** As the `market` line writes it. */
export function printKnob(knob: Knob, value: number): string {
  if (knob === 'price') return formatPrice(Math.round(value * DOLLAR) as Price);
  return knob === 'latency' ? `${value}ms` : String(value);
}

/** `1 to 12 ticks` */
export function knobBounds(knob: Knob): string {
  const { min, max, unit } = KNOBS[knob];
  const bounds = `${printKnob(knob, min)} to ${printKnob(knob, max)}`;
  return knob === 'latency' || knob === unit ? bounds : `${bounds} ${unit}`;
}

export const MARKET_WORDS = {
  seed: 'the same seed gives the same market',
  ...Object.fromEntries(KNOB_WORDS.map((knob) => [knob, KNOBS[knob].help])),
} as Words<Knob | 'seed'>;
