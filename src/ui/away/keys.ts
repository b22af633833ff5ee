import type { Side } from '../../engine/side.ts';

export interface Shortcut {
  readonly label: string;
  readonly sides: readonly Side[];
  /** Held with the up or down arrow. */
  readonly held: readonly ('Alt' | 'Shift')[];
}

export const SHORTCUTS = {
  both: { label: 'both', sides: ['buy', 'sell'], held: ['Shift'] },
  buy: { label: 'bid', sides: ['buy'], held: ['Alt'] },
  sell: { label: 'offer', sides: ['sell'], held: ['Alt', 'Shift'] },
} as const satisfies Record<string, Shortcut>;

type KeyPress = Pick<KeyboardEvent, 'key' | 'altKey' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export function directionOf(key: string): 1 | -1 | null {
  if (key === 'ArrowUp') return 1;
  return key === 'ArrowDown' ? -1 : null;
}

/** The step that a key asks for, if any. */
export function stepFor(press: KeyPress): { sides: readonly Side[]; by: 1 | -1 } | null {
  const by = directionOf(press.key);
  if (by === null || press.ctrlKey || press.metaKey) return null;
  const shortcut = Object.values<Shortcut>(SHORTCUTS).find(
    ({ held }) => held.includes('Alt') === press.altKey && held.includes('Shift') === press.shiftKey,
  );
  return shortcut ? { sides: shortcut.sides, by } : null;
}
