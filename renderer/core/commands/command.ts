import { type KeyedCommand, menuShortcutOf } from '../../../app/api/menu-commands';
import { type Chord, formatChord } from './keys';
import { IS_MAC } from './platform';

export interface Command {
  readonly title: string;
  /** Its shortcuts. Tooltips and the palette show the first. */
  readonly keys: readonly Chord[];
  readonly run: () => unknown;
  /** Omit it for a command that is always available. */
  readonly isAvailable?: () => boolean;
}

export function menuKey(command: KeyedCommand): Chord {
  return menuShortcutOf(command, IS_MAC);
}

export function isAvailable(command: Command): boolean {
  return command.isAvailable?.() ?? true;
}

export function shortcutOf({ keys: [first] }: Command): string | undefined {
  return first && formatChord(first, IS_MAC);
}
