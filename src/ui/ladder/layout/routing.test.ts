import { describe, expect, it } from 'vitest';
import { BOTH_SIDES, offersOf, opened, playOut, queueOf } from '../../../timeline/testing/timelines.ts';
import { lastStage, notesOn, pieceIn, stageAt, stagesOf } from '../testing/stages.ts';
import { pictureOf, type Stage } from './stage.ts';
import { iocKey, orderKey } from './token.ts';

const QUOTE = 'quote 10.98 x 11.05\n';
const ROUTED = `quote ARCA 10.98 x 11.02 hidden 200 x 200
quote EDGX 10.97 x 11.03
A: buy 700 @ 11.00 discretion 11.03 route passive`;
const RESERVE = `${QUOTE}A: buy 1000 @ 11.00 show 200\nB: buy 100 @ 11.00\nS: sell 150 @ 11.00`;
const OLD = `rules 2021-07\n${QUOTE}A: buy 500 @ 11.00 discretion 11.03`;

const lineOf = ({ scene }: Stage) =>
  scene.pieces
    .filter((piece) => piece.inLine)
    .map(({ name, size, main }) => `${name} ${size}${main ? '*' : ''}`);

describe.each(BOTH_SIDES)('a %s order', (side, turn) => {
  it('sends routed IOCs across the axis, to wait beside their pills', () => {
    const stage = stageAt(turn(ROUTED), 'ioc-generated');
    const half = ({ x }: { x: number }) => Math.sign(x - stage.geometry.centre);
    const iocs = stage.scene.pieces.filter((piece) => piece.look === 'ioc');
    expect(iocs.map((ioc) => ioc.tags)).toEqual([['TO ARCA'], ['TO EDGX', 'ISO']]);
    for (const ioc of iocs) {
      const pill = stage.scene.pieces.find((piece) => piece.name === ioc.venue && piece.side !== side)!;
      expect(ioc.y).toBe(pill.y);
      expect(Math.abs(ioc.x - pill.x) - (ioc.width + pill.width) / 2).toBeCloseTo(4);
    }
    expect(half(pieceIn(pictureOf(stage, 0.25), iocKey('A', 2)))).toBe(-half(iocs[1]!));
  });

  it('pools the pills that a phone has no room for, apart from the one that is routed to', () => {
    const quotes = ['ARCA', 'BATS', 'EDGX', 'IEX'].map((venue) => `quote ${venue} 10.98 x 11.05\n`).join('');
    const text = turn(`${quotes}latency 2ms\nR: buy 100 @ 11.05 route passive`);
    const pillsAt = (width: number) =>
      lastStage(text, { width }).scene.pieces.filter(
        (piece) => piece.look === 'quote' && piece.side !== side,
      );
    expect(pillsAt(440).map(({ name, size }) => `${name} ${size}`)).toEqual(['3 away 300', 'ARCA 100']);
    expect(pillsAt(900)).toHaveLength(4);
  });

  it('says what it found behind a pill, and keeps the taken pill for that beat', () => {
    const stage = stagesOf(turn(ROUTED)).find(({ cast }) => cast.shot.lead?.kind === 'trade')!;
    expect(notesOn(stage)).toEqual([turn('300 @ 11.02, 200 were hidden')]);
    expect(stage.scene.pieces.filter((piece) => piece.taken).map(({ name }) => name)).toEqual(['ARCA']);
  });

  it('refreshes behind its neighbour, and its first in line stands for it', () => {
    expect(lineOf(stageAt(turn(RESERVE), 'refreshed'))).toEqual(['A 50*', 'B 100*', 'A 200', 'A 600']);
    const taken = lastStage(turn(`${RESERVE}\nsell 50 @ 11.00`));
    expect(lineOf(taken)).toEqual(['A 50', 'B 100*', 'A 200*', 'A 600']);
    expect(pieceIn(taken, orderKey('A')).look).toBe('ghost');
    expect(lineOf(lastStage(turn(RESERVE), { view: 'public' }))).toEqual(['A 50*', 'B 100*', 'A 200']);
  });

  it('leaves the line whole under OLD-4', () => {
    const stage = stageAt(turn(`${OLD}\nB: buy 100 @ 11.00\nS: sell 200 @ 11.03`), 'ioc-generated');
    expect(lineOf(stage).sort()).toEqual(['B 100*', 'S 200*']);
    expect(notesOn(stage)).toEqual(['Discretionary IOC, for the whole size', 'leaves the book']);
  });

  it('loses its place in a race under OLD-3', () => {
    const timeline = opened(turn(OLD), 3);
    timeline.accept('race');
    expect(offersOf(playOut(timeline))).toEqual(['land']);
    timeline.accept('land');
    expect(queueOf(playOut(timeline), side).map((part) => part.endsWith('500'))).toEqual([false, true]);
  });

  it('is offered only a landing while it is routed', () => {
    expect(offersOf(opened(turn(ROUTED), 5).snapshot())).toEqual(['land']);
    const timeline = opened(turn(`latency 1ms\n${ROUTED}`));
    expect(offersOf(timeline.snapshot())).toEqual(['land']);
    timeline.accept('land');
    expect(queueOf(playOut(timeline), side)).toEqual(['A 300']);
  });

  it('is held with no time limit under OLD-8', () => {
    const stage = lastStage(turn(`rules 2021-06\n${QUOTE}M: buy 100 peg midpoint\nquote - x 11.05`));
    expect(pieceIn(stage, orderKey('M')).tags).toEqual(['no time limit']);
  });
});
