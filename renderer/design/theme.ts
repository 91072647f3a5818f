import { create } from 'zustand';
import type { Theme } from '../../app/api/stored';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

interface ThemeState {
  readonly theme: Theme;
  readonly isDark: boolean;
}

export const useThemeStore = create<ThemeState>(() => ({ theme: 'system', isDark: false }));

export function applyTheme(theme: Theme): void {
  const isDark = theme === 'system' ? systemIsDark.matches : theme === 'dark';
  // Set this first, since subscribers read the tokens that depend on it.
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  useThemeStore.setState({ theme, isDark });
}

systemIsDark.addEventListener('change', () => applyTheme(useThemeStore.getState().theme));
