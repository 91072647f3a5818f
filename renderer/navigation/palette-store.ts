import { create } from 'zustand';
import { type Command, menuKey } from '../core/commands/command';
import type { Chord } from '../core/commands/keys';

/** The text in the command palette. Null while the palette is closed. */
export const usePaletteStore = create<{ readonly paletteText: string | null }>(() => ({
  paletteText: null,
}));

export function setPaletteText(paletteText: string | null): void {
  usePaletteStore.setState({ paletteText });
}

function palette(title: string, prefix: string, ...keys: Chord[]): Command {
  return { title, keys, run: () => setPaletteText(prefix) };
}

export const SHOW_COMMANDS = palette('Show all commands', '>', menuKey('commands'), 'F1');
export const GO_TO_FILE = palette('Go to a source or build…', '', menuKey('goToFile'));
export const GO_TO_PLACE = palette(
  'Go to a line, offset or stack frame…',
  ':',
  menuKey('goToPlace'),
);
