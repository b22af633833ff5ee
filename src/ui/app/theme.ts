import { create } from 'zustand';
import { stored } from '../storage/stored.ts';

const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

const choice = stored('theme', (value): value is Theme => THEMES.some((theme) => theme === value));
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create(() => ({ theme: choice.read() ?? 'system' }));

function paint(): void {
  const { theme } = useTheme.getState();
  const system = systemIsDark.matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme === 'system' ? system : theme;
}

export function chooseTheme(theme: Theme): void {
  useTheme.setState({ theme });
  choice.write(theme);
  paint();
}

// On loading, so that nothing is ever drawn in the wrong theme.
paint();
systemIsDark.addEventListener('change', paint);
