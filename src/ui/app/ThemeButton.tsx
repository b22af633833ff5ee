import type { ReactElement } from 'react';
import { PopoverButton } from '../controls/PopoverButton.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { chooseTheme, useTheme } from './theme.ts';

const OPTIONS = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function ThemeButton(): ReactElement {
  const { theme } = useTheme();
  return (
    <PopoverButton
      className="button app-theme"
      data-variant="plain"
      label="Theme"
      aria-label="Theme"
      title="Light or dark"
      content={<Segmented label="Theme" value={theme} options={OPTIONS} onChange={chooseTheme} />}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.75" fill="none" stroke="currentcolor" strokeWidth="1.5" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentcolor" />
      </svg>
    </PopoverButton>
  );
}
