import { useEffect, useEffectEvent } from 'react';
import type { Side } from '../../engine/side.ts';
import { stepFor } from './keys.ts';

const KEEPS_ITS_KEYS =
  'input:not([type=checkbox], [type=range]), textarea, select, [contenteditable], dialog';

/** Steps the quote from anywhere on the page but a field or a modal dialog. */
export function useStepKeys(onStep: (sides: readonly Side[], by: 1 | -1) => void): void {
  const step = useEffectEvent(onStep);
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const asked = stepFor(event);
      if (!asked || (event.target instanceof Element && event.target.closest(KEEPS_ITS_KEYS))) return;
      // Caught on the way down, or a focused pill or slider would take the arrow as its own as well.
      event.preventDefault();
      event.stopPropagation();
      step(asked.sides, asked.by);
    };
    addEventListener('keydown', listen, true);
    return () => removeEventListener('keydown', listen, true);
  }, []);
}
