import { KNOB_WORDS, KNOBS, PRESETS, type Preset } from '../../market/generated/presets.ts';
import { firstWord, options, type Completer } from './completer.ts';
import { knobBounds, MARKET_WORDS, printKnob } from '../market-words.ts';
import { REPLAY_WORDS } from '../vocabulary.ts';

const market: Completer = (after) => {
  const [preset] = after;
  if (preset === undefined) return options(PRESETS);
  if (!Object.hasOwn(PRESETS, preset) || after.at(-1) === 'seed') return [];
  const knob = KNOB_WORDS.find((word) => word === after.at(-1));
  if (!knob) return options(MARKET_WORDS, after);
  const usual = printKnob(knob, KNOBS[knob].values[preset as Preset]);
  return [{ text: usual, detail: `as in ${preset}; from ${knobBounds(knob)}` }];
};

const replay: Completer = (after) => {
  const last = after.at(-1);
  if (last === 'from') return options({ '09:30': 'the open, when pegs are first accepted' });
  return last === undefined || Object.hasOwn(REPLAY_WORDS, last) ? [] : options(REPLAY_WORDS, after);
};

const advance = firstWord({ 1: 'one command', 100: 'enough to fill the book', 1000: 'a longer run' });

export const FEED_COMPLETERS = { market, replay, advance };
