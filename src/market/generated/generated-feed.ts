import { MILLISECOND, type Micros } from '../../engine/clock.ts';
import type { Command } from '../../engine/commands.ts';
import { CENT, DOLLAR, type Price } from '../../engine/price.ts';
import { Random } from '../../engine/random.ts';
import type { Feed, FeedStatus, Outlook } from '../feed.ts';
import type { MarketSpec } from './presets.ts';

class GeneratedFeed implements Feed {
  private sent = 0;
  private random: Random;

  constructor(
    private readonly spec: MarketSpec,
    public due: Micros,
  ) {
    this.random = Random.seeded(spec.seed);
  }

  next(outlook: Outlook): Command {
    const { random } = this;
    this.due += random.below(100) * MILLISECOND;
    const old = `m-${++this.sent - 60}`;
    if (outlook.order(old)) return { kind: 'cancel', order: old };
    const side = random.chance(0.5) ? 'buy' : 'sell';
    const limit = (11 * DOLLAR + (side === 'buy' ? -1 : 1) * (random.below(8) - 1) * CENT) as Price;
    const size = 100 * (1 + random.below(5));
    return { kind: 'order', spec: { name: `m-${this.sent}`, side, size, limit, type: 'price-to-comply' } };
  }

  status(): FeedStatus {
    const { spec, sent, due } = this;
    return {
      kind: 'generated',
      label: `${spec.preset}, seed ${spec.seed}`,
      sent,
      total: null,
      due,
      last: null,
    };
  }

  clone(): Feed {
    return Object.assign(new GeneratedFeed(this.spec, this.due), this, {
      random: new Random(this.random.state),
    });
  }
}

export function generatedFeed(spec: MarketSpec, start: Micros): Feed {
  return new GeneratedFeed(spec, start);
}
