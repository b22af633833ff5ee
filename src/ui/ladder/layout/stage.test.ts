import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { EDITIONS } from '../../../engine/commands.ts';
import { price } from '../../../engine/price.ts';
import { randomText } from '../../../timeline/testing/random-text.ts';
import { BOTH_SIDES } from '../../../timeline/testing/timelines.ts';
import { lastStage, pieceIn, RACE, stageAt, stagesOf } from '../testing/stages.ts';
import { inView, overlap } from './geometry.ts';
import { pointOn } from './marks.ts';
import { pictureOf, scrollStage, stageOf, type Stage } from './stage.ts';
import { orderKey } from './token.ts';

function faultsOf(stage: Stage): string[] {
  const { scene, geometry, cast } = stage;
  const faults: string[] = [];
  scene.pieces.forEach((a, index) => {
    if (Math.abs(a.x - geometry.centre) + a.width / 2 > geometry.centre) faults.push(`${a.key} is clipped`);
    for (const b of scene.pieces.slice(0, index)) {
      if (a.key === b.key) faults.push(`${a.key} is drawn twice`);
      const together =
        (a.price === null) === (b.price === null) && !(a.look === 'quote' && b.look === 'quote');
      if (together && overlap(a, b) > 0) faults.push(`${a.key} covers ${b.key}`);
    }
  });
  const subject = scene.pieces.find((piece) => piece.key === orderKey(cast.shot.actors[0] ?? ''));
  if (subject && subject.price !== null && !inView(geometry, subject.y))
    faults.push(`${subject.key} is out of view`);
  for (const t of [0.1, 0.5]) {
    const lost = pictureOf(stage, t).scene.pieces.filter(({ x, y }) => !Number.isFinite(x + y));
    faults.push(...lost.map(({ key }) => `${key} has no place at ${t}`));
  }
  return faults.map((fault) => `beat ${stage.cue.snapshot.position}: ${fault}`);
}

describe('any book', { timeout: 60_000 }, () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])('keeps chips apart and the action in view, with seed %i', (seed) => {
    const width = seed % 2 ? 640 : 440;
    expect(
      stagesOf(`rules ${EDITIONS[(seed >> 1) % EDITIONS.length]}\n${randomText(seed, 80)}`, {
        width,
      }).flatMap(faultsOf),
    ).toEqual([]);
  });
});

describe.each(BOTH_SIDES)('a crowded %s level', (side, turn) => {
  const text = turn(Array.from({ length: 40 }, (_, index) => `O${index + 1}: buy 100 @ 11.00`).join('\n'));
  const titles = ({ scene }: Stage) => scene.pieces.map(({ face }) => face.title);

  it('collapses to counts that add up, around the orders in question', () => {
    const stage = lastStage(text, { selected: 'O20' });
    expect(titles(stage)).toEqual(['O1', 'O2', '+17', 'O20', '+19', 'O40']);
  });

  it('opens to show every order', () => {
    const stage = lastStage(text, { open: { side, price: price('11.00') } });
    expect(stage.scene.pieces.filter((piece) => piece.main)).toHaveLength(40);
    expect(faultsOf(stage).filter((fault) => !fault.endsWith('out of view'))).toEqual([]);
  });

  it('keeps the user’s scroll when a chip in view is selected', () => {
    const stage = scrollStage(lastStage(text), 3);
    expect(pieceIn(stageOf({ ...stage.cue, selected: 'O1' }, stage), orderKey('O1')).y).toBe(
      pieceIn(stage, orderKey('O1')).y,
    );
  });
});

describe.each(BOTH_SIDES)('a short ladder between two steps of a lesson (%s)', (_, turn) => {
  it('shows the best order and its range, rather than an away quote alone', () => {
    const { cue } = lastStage(turn('quote 10.98 x 11.06\nA: sell 500 @ 11.04 discretion 11.01'));
    const snapshot = { ...cue.snapshot, beat: null, before: cue.snapshot.book };
    const { axis } = stageOf({ ...cue, snapshot, height: 270 }, null);
    expect(axis.rows).toHaveLength(5);
    expect(axis.rows.map((row) => row.price)).toEqual(
      expect.arrayContaining([price(turn('11.04')), price(turn('11.01'))]),
    );
  });
});

describe.each(BOTH_SIDES)('a note on another row than its %s chip', (_, turn) => {
  it('points well inside the chip, and not at the seam with its neighbour', () => {
    const stage = stageAt(turn(RACE), 'ioc-generated');
    const chip = pieceIn(stage, orderKey('A'));
    const note = stage.marks.notes.find(({ lines }) => lines[0] === '300 stay in line')!;
    expect(note.y).not.toBe(chip.y);
    expect(Math.abs(note.target.x - chip.x)).toBeLessThan(chip.width / 2 - 12);
  });
});

describe.each(BOTH_SIDES)('the arrow of an IOC to %s', (_, turn) => {
  it.each(['11.04', '11.03', '11.02', '11.01'])('strikes out no price on its way to %s', (offer) => {
    const text = `quote 10.98 x 11.05\nA: buy 500 @ 11.00 discretion 11.04\nS: sell 200 @ ${offer}`;
    const { marks, axis, geometry } = stageAt(turn(text), 'ioc-generated');
    const dots = range(0, 1, 0.02).map((t) => ({
      ...pointOn(marks.arrows[0]!.curve, t),
      width: 2,
      height: 2,
    }));
    const struck = axis.rows.filter(({ y }) =>
      dots.some((dot) => overlap(dot, { x: geometry.centre, y, width: 44, height: 11 }) > 0),
    );
    expect(struck).toEqual([]);
  });
});

describe.each(BOTH_SIDES)('the public view of a %s', (_, turn) => {
  const drawn = (text: string) => {
    const { scene, axis, bounds, marks } = lastStage(turn(`${text}\nwait 1ms`), {
      view: 'public',
      selected: 'H',
    });
    return { scene, rows: axis.rows, bounds, marks };
  };

  it('is the same with and without what is hidden', () => {
    const secret = `quote 10.98 x 11.05 hidden 300 x 300
A: buy 500 @ 11.00 discretion 11.03 trade-now
P: buy 100 peg primary
H: buy 200 @ 10.50 peg midpoint
M: buy 200 peg midpoint
C: buy 100 @ 11.07`;
    const plain = 'quote 10.98 x 11.05\nA: buy 500 @ 11.00\nP: buy 100 @ 10.98\nC: buy 100 @ 11.04';
    expect(drawn(secret)).toEqual(drawn(plain));
  });

  it('counts all that is shown in a book too big to list, and no reserve', () => {
    const text = 'buy 500 @ 11.00 show 100\n'.repeat(601) + 'buy 100 @ 11.00 hidden';
    const { pieces } = lastStage(turn(text), { view: 'public' }).scene;
    expect(pieces.reduce((total, piece) => total + piece.size, 0)).toBe(60_100);
  });

  it('prints a trade with a hidden order, and names nobody', () => {
    const { scene, marks } = lastStage(turn('H: buy 200 @ 11.01 hidden\nS: sell 50 @ 11.00'), {
      view: 'public',
    });
    expect(scene.pieces).toEqual([]);
    expect(marks.notes.map((note) => note.lines)).toEqual([[turn('50 @ 11.01')]]);
  });
});
