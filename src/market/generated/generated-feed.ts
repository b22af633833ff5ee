import { closeOf, DAY, MARKET_CLOSE, MARKET_OPEN, MILLISECOND, type Micros } from '../../engine/clock.ts';
import type { Command } from '../../engine/commands.ts';
import { Random } from '../../engine/random.ts';
import { MAX_RUN } from '../../text/limits.ts';
import type { Feed, FeedStatus, Outlook } from '../feed.ts';
import { Crowd } from './crowd.ts';
import { FairValue } from './fair-value.ts';
import { tuningOf, type MarketSpec, type Tuning } from './presets.ts';
import type { Rung } from './rungs.ts';
import { Scene } from './scene.ts';

/** Saved scenarios hold only a seed, so what a seed gives must never change. `generated-feed.test.ts` pins it. */
class GeneratedFeed implements Feed {
  due: Micros | null;
  readonly latency: Micros;
  private readonly tuning: Tuning;
  private readonly value: FairValue;
  private readonly close: Micros;
  private random: Random;
  /** The fair value has dice of its own, so that it takes the same path whatever the user does. */
  private news: Random;
  private crowd = new Crowd();
  private fair: Rung;
  private sent = 0;

  constructor(
    private readonly spec: MarketSpec,
    private readonly start: Micros,
    private readonly most: number,
  ) {
    this.due = start;
    this.close = closeOf(start);
    this.tuning = tuningOf(spec);
    this.latency = this.tuning.latency * MILLISECOND;
    this.value = new FairValue(this.tuning);
    this.fair = this.value.opening;
    this.random = randomFor(spec.seed);
    this.news = new Random(this.random.below(0x1_0000_0000));
  }

  next(outlook: Outlook): Command {
    const { random, crowd, tuning } = this;
    if (!crowd.isOpening(tuning)) this.fair = this.value.after(this.fair, this.news);
    const command = crowd.act(new Scene(outlook, tuning, random, this.fair));
    const due = outlook.time + this.pause() * MILLISECOND;
    this.due = ++this.sent < this.most && due < this.close ? due : null;
    return command;
  }

  /** In whole milliseconds, which read easily. Mostly short and sometimes long, so that commands come in bursts. */
  private pause(): number {
    const { random, crowd, tuning } = this;
    if (crowd.isOpening(tuning)) return 1;
    if (crowd.racing) return random.below(2);
    const draw = random.next();
    return Math.round((3000 * draw * draw) / tuning.rate);
  }

  status(): FeedStatus {
    const { spec, sent, due } = this;
    const kind = spec.preset.replace(/^./, (first) => first.toUpperCase());
    const tuned = Object.keys(spec.tuning ?? {}).length > 0 ? ', tuned' : '';
    const label = `${kind} market, seed ${spec.seed}${tuned}`;
    return { kind: 'generated', label, sent, total: null, due, last: null };
  }

  clone(): Feed {
    const own = {
      random: new Random(this.random.state),
      news: new Random(this.news.state),
      crowd: this.crowd.clone(),
    };
    return Object.assign(new GeneratedFeed(this.spec, this.start, this.most), this, own);
  }
}

/** A seed has up to 15 digits, and the generator's state only 32 bits: the high ones count too. */
function randomFor(seed: number): Random {
  return Random.seeded(seed ^ Math.imul(Math.floor(seed / 0x1_0000_0000), 0x85ebca6b));
}

/** It runs until the close, or for `most` commands. One started after the close waits for the next open. */
export function generatedFeed(spec: MarketSpec, now: Micros, most: number = MAX_RUN): Feed {
  const start = now % DAY < MARKET_CLOSE ? now : now - (now % DAY) + DAY + MARKET_OPEN;
  return new GeneratedFeed(spec, start, most);
}
