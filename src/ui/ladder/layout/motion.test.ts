import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { price } from '../../../engine/price.ts';
import { BOTH_SIDES, EXAMPLE } from '../../../timeline/testing/timelines.ts';
import { pieceIn, RACE, stageAt, stagesOf } from '../testing/stages.ts';
import { overlap } from './geometry.ts';
import { pictureOf, stageOf, type Stage } from './stage.ts';
import { iocKey, orderKey } from './token.ts';

const pathOf = (stage: Stage, key: string, from = 0) =>
  range(from, 1.01, 0.05).map((t) => pieceIn(pictureOf(stage, t), key));
const spots = (path: { x: number; y: number }[]) =>
  new Set(path.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)).size;

describe.each(BOTH_SIDES)('motion for a %s', (_, turn) => {
  it('sends the IOC from its order to the range end, while the rest stays put', () => {
    const stage = stageAt(turn(EXAMPLE), 'ioc-generated');
    const path = pathOf(stage, iocKey('A'), 0.2);
    expect(Math.abs(path[0]!.y - pieceIn(stage, orderKey('A')).y)).toBeLessThan(3);
    expect(path.at(-1)!.y).toBe(stage.axis.y(price(turn('11.03'))));
    expect(spots(path)).toBeGreaterThan(8);
    expect(spots(pathOf(stage, orderKey('A')))).toBe(1);
  });

  it('keeps an order in its column while all its shares are in flight', () => {
    const stage = stageAt(turn(RACE.replace('buy 500', 'buy 200')), 'ioc-generated');
    const fromAxis = (name: string) => Math.abs(pieceIn(stage, orderKey(name)).x - stage.geometry.centre);
    expect(fromAxis('A')).toBeLessThan(fromAxis('B'));
  });

  it('lands a re-entry behind its neighbour without passing through it', () => {
    const stage = stageAt(turn(RACE), 'posted');
    const [path, neighbour] = [pathOf(stage, orderKey('A')), pieceIn(stage, orderKey('B'))];
    expect(path.filter((chip) => overlap(chip, neighbour) > 0)).toEqual([]);
    expect(path.at(-1)!.y).toBe(neighbour.y);
    expect(Math.abs(path.at(-1)!.x - stage.geometry.centre)).toBeGreaterThan(
      Math.abs(neighbour.x - stage.geometry.centre),
    );
  });

  it('moves the resting order in a Trade Now, and not the one that locks it', () => {
    const stage = stageAt(
      turn('H: buy 300 @ 11.01 hidden trade-now\nP: sell 200 @ 11.01 post-only'),
      'trade',
    );
    expect(spots(pathOf(stage, orderKey('H')))).toBeGreaterThan(8);
    expect(spots(pathOf(stage, orderKey('P')))).toBe(1);
  });

  it('reverses a back step, and does not animate a jump', () => {
    const [posted, generated] = stagesOf(turn(EXAMPLE)).slice(3) as [Stage, Stage];
    const back = stageOf({ ...posted.cue, move: 'back' }, generated);
    expect(pieceIn(pictureOf(back, 0.4), iocKey('A'))).toEqual(
      pieceIn(pictureOf(generated, 0.6), iocKey('A')),
    );
    expect(stageOf({ ...posted.cue, move: 'jump' }, generated).play).toBeNull();
  });

  it('plays a fork that puts another beat at the same position', () => {
    const stage = stageAt(turn(EXAMPLE), 'ioc-generated');
    const fork = stageAt(turn(EXAMPLE.replace('sell 200', 'sell 100')), 'ioc-generated');
    expect(stageOf(fork.cue, stage).play).not.toBe(stage.play);
  });

  it('does not start again when an order is selected', () => {
    const stage = stageAt(turn(EXAMPLE), 'ioc-generated');
    expect(stageOf({ ...stage.cue, selected: 'A' }, stage).play).toBe(stage.play);
  });
});
