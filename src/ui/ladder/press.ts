import type { KeyboardEvent, MouseEvent, SVGProps } from 'react';

/** Makes an SVG group behave as a button. */
export function pressable(label: string, onPress: (element: Element) => void): SVGProps<SVGGElement> {
  return {
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    onClick: (event: MouseEvent) => onPress(event.currentTarget),
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      event.stopPropagation();
      onPress(event.currentTarget);
    },
  };
}
