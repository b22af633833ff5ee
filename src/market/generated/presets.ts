export const PRESETS = {
  calm: 'a deep book that drifts slowly',
  volatile: 'the price jumps, and pegs chase it',
  thin: 'few orders, and a wide spread',
  fast: 'IOCs take time to arrive, and lose races',
  'sub-dollar': 'under a dollar, in ticks of 0.0001',
} as const;

export type Preset = keyof typeof PRESETS;

export interface MarketSpec {
  readonly preset: Preset;
  readonly seed: number;
}
