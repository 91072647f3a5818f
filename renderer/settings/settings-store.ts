import { create } from 'zustand';
import type { Command } from '../core/commands/command';

export const useSettingsStore = create<{ readonly isSettingsOpen: boolean }>(() => ({
  isSettingsOpen: false,
}));

export function showSettings(isSettingsOpen: boolean): void {
  useSettingsStore.setState({ isSettingsOpen });
}

export const SHOW_SETTINGS: Command = {
  title: 'Open the settings',
  keys: ['Mod+,'],
  run: () => showSettings(true),
};
