import { create } from 'zustand';
import {
  KNOBS,
  tuningOf,
  type Knob,
  type MarketSpec,
  type Preset,
} from '../../../market/generated/presets.ts';
import { printMarket } from '../../../scenario/printing/print-feed.ts';
import { readBook } from '../../../scenario/reading/read.ts';
import { commandsOf } from '../../../scenario/statements.ts';

/** The knobs that have been turned, as they were typed. */
export type Turned = Partial<Record<Knob, string>>;

interface TuningState {
  /** The preset whose knobs are in sight. */
  readonly preset: Preset;
  readonly seed: string;
  readonly turned: Partial<Record<Preset, Turned>>;
}

/** Outlives the view, so that a market can be tried, retuned and tried again. */
export const useTuning = create<TuningState>(() => ({ preset: 'calm', seed: '1', turned: {} }));

export type Tuned = { readonly spec: MarketSpec } | { readonly fault: string; readonly at: Knob | 'seed' };

/** The scenario language is the judge, so the form and the line never disagree. */
export function readTuning(preset: Preset, seed: string, turned: Turned = {}): Tuned {
  let spec: MarketSpec = { preset, seed: 1 };
  for (const [at, typed] of Object.entries({ ...turned, seed }) as [Knob | 'seed', string][]) {
    if (!/^[^\s#]+$/.test(typed.trim())) return { at, fault: `Enter one number for the ${at}.` };
    const { scenarios, problems } = readBook(
      `market ${preset} ${at} ${typed}${at === 'latency' ? 'ms' : ''}`,
    );
    const [read] = scenarios.flatMap(commandsOf);
    if (problems[0] || read?.kind !== 'market') return { at, fault: problems[0]?.message ?? '' };
    if (at === 'seed') spec = { ...spec, seed: read.seed };
    else if (read.tuning?.[at] !== KNOBS[at].values[preset])
      spec = { ...spec, tuning: { ...spec.tuning, ...read.tuning } };
  }
  return { spec };
}

/** Enough commands for the makers to have filled both sides, and for a few trades. */
export function linesOfMarket(spec: MarketSpec): string[] {
  return [printMarket(spec), `advance ${40 + 5 * tuningOf(spec).depth}`];
}
