import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../ladder/Ladder.tsx';
import { inView } from '../ladder/layout/geometry.ts';
import { stageOf, type Cue, type Stage } from '../ladder/layout/stage.ts';
import { Picture } from '../ladder/Picture.tsx';
import { flatten } from './flatten.ts';
import { LIGHT } from './palette.ts';

const ROW = 36;
const nothing = (): void => undefined;

/** A still of one beat. Paper does not scroll, so it grows by up to `spareRows` to show the whole book. */
export function stillOf(
  cue: Pick<Cue, 'snapshot' | 'view' | 'selected' | 'width' | 'height'>,
  spareRows: number,
  previous: Stage | null = null,
): Stage {
  for (let rows = 0; ; rows += 1) {
    const height = cue.height + rows * ROW;
    const stage = stageOf({ ...cue, height, move: 'jump', pointAt: [], open: null }, previous);
    const whole = stage.scene.pieces.every(({ price, y }) => price === null || inView(stage.geometry, y));
    if (whole || rows >= spareRows) return stage;
  }
}

export function Still({ stage }: { readonly stage: Stage }): ReactElement {
  return <Picture stage={stage} progress={1} onPress={nothing} onPick={nothing} onScroll={nothing} />;
}

/** Draws an SVG out of sight, under the page's own styles, and gives its markup. Not for use while React renders. */
export function draw(svg: ReactElement): string {
  const host = document.createElement('div');
  host.style.cssText = `${LIGHT}; color-scheme: light; forced-color-adjust: none; position: fixed; visibility: hidden`;
  document.body.append(host);
  const root = createRoot(host);
  try {
    flushSync(() => root.render(svg));
    if (!host.firstElementChild) throw new Error('The ladder could not be drawn.');
    return flatten(host.firstElementChild);
  } finally {
    root.unmount();
    host.remove();
  }
}
