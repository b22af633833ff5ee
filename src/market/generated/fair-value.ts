import { DOLLAR } from '../../engine/price.ts';
import type { Random } from '../../engine/random.ts';
import type { Tuning } from './presets.ts';
import { rungOf, type Rung } from './rungs.ts';

// Only + - * and / shape a market. They round alike everywhere, which Math.exp and its kind do not.

/** Scaled so that the drift and the jumps together move it about `volatility` ticks in 1,000 commands. */
const DRIFT = 0.1;
const JUMP = 0.4;
const JUMP_CHANCE = 1 / 400;
/** A faint pull toward the opening price keeps a long run in one neighbourhood. */
const HOMING = 1 / 50_000;
/** It stays within this share of the opening price. */
const BAND = 0.3;

/** The price that the participants believe in, and that nobody sees. */
export class FairValue {
  private readonly home: Rung;
  private readonly floor: Rung;
  private readonly ceiling: Rung;

  constructor(private readonly tuning: Tuning) {
    const price = Math.round(tuning.price * DOLLAR);
    this.home = rungOf(price);
    this.floor = rungOf(price * (1 - BAND));
    this.ceiling = rungOf(price * (1 + BAND));
  }

  get opening(): Rung {
    return this.home;
  }

  /** Where it is one command later. */
  after(fair: Rung, random: Random): Rung {
    const drift = (random.next() - 0.5) * DRIFT;
    const jump = random.chance(JUMP_CHANCE) ? (random.chance(0.5) ? JUMP : -JUMP) : 0;
    const moved = fair + (drift + jump) * this.tuning.volatility + (this.home - fair) * HOMING;
    return Math.min(this.ceiling, Math.max(this.floor, moved));
  }
}
