export const PRESETS = {
  calm: 'a deep book that drifts slowly',
  volatile: 'the price jumps, and pegs chase it',
  thin: 'few orders, and a wide spread',
  fast: 'IOCs take time to arrive, and lose races',
  'sub-dollar': 'under a dollar, in ticks of 0.0001',
} as const;

export type Preset = keyof typeof PRESETS;

/** The word for a knob on the `market` line. */
export type Knob = 'price' | 'spread' | 'depth' | 'volatility' | 'venues' | 'rate' | 'latency';

export interface KnobTerms {
  readonly label: string;
  readonly help: string;
  /** What its number counts. */
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  /** A price under a dollar may also use the finer tick. */
  readonly step: number;
  readonly values: Readonly<Record<Preset, number>>;
}

/** Saved scenarios name only a preset and a seed, so these values must never change. */
export const KNOBS: Readonly<Record<Knob, KnobTerms>> = {
  price: {
    label: 'Price',
    help: 'where the market opens',
    unit: 'dollars',
    min: 0.05,
    max: 5000,
    step: 0.01,
    values: { calm: 11, volatile: 42, thin: 18, fast: 25, 'sub-dollar': 0.65 },
  },
  spread: {
    label: 'Spread',
    help: 'how far apart the market makers quote',
    unit: 'ticks',
    min: 1,
    max: 12,
    step: 1,
    values: { calm: 3, volatile: 4, thin: 7, fast: 3, 'sub-dollar': 4 },
  },
  depth: {
    label: 'Depth',
    help: 'how many orders the market makers keep on each side',
    unit: 'orders',
    min: 2,
    max: 40,
    step: 1,
    values: { calm: 12, volatile: 8, thin: 4, fast: 9, 'sub-dollar': 9 },
  },
  volatility: {
    label: 'Volatility',
    help: 'how far the price tends to move in 1,000 commands',
    unit: 'ticks',
    min: 0,
    max: 40,
    step: 1,
    values: { calm: 3, volatile: 15, thin: 6, fast: 6, 'sub-dollar': 7 },
  },
  venues: {
    label: 'Away venues',
    help: 'how many other venues quote',
    unit: 'venues',
    min: 1,
    max: 6,
    step: 1,
    values: { calm: 3, volatile: 3, thin: 2, fast: 3, 'sub-dollar': 2 },
  },
  rate: {
    label: 'Activity',
    help: 'how many commands arrive in a second of market time',
    unit: 'commands a second',
    min: 1,
    max: 500,
    step: 1,
    values: { calm: 20, volatile: 50, thin: 5, fast: 200, 'sub-dollar': 20 },
  },
  latency: {
    label: 'Latency',
    help: 'how long a Discretionary IOC is in flight',
    unit: 'ms',
    min: 0,
    max: 100,
    step: 1,
    values: { calm: 0, volatile: 0, thin: 0, fast: 3, 'sub-dollar': 0 },
  },
};

export const KNOB_WORDS = Object.keys(KNOBS) as readonly Knob[];

export type Tuning = Readonly<Record<Knob, number>>;

export interface MarketSpec {
  readonly preset: Preset;
  readonly seed: number;
  /** The knobs that have been turned, each in its own unit. */
  readonly tuning?: Partial<Tuning>;
}

/** Every knob's value: the preset's, unless it has been turned. */
export function tuningOf({ preset, tuning }: Pick<MarketSpec, 'preset' | 'tuning'>): Tuning {
  return Object.fromEntries(
    KNOB_WORDS.map((knob) => [knob, tuning?.[knob] ?? KNOBS[knob].values[preset]]),
  ) as Tuning;
}
