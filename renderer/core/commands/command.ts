import { type KeyedCommand, keyOf } from '../../../app/api/menu-commands';
import type { Store } from '../../store';
import { type Chord, formatChord } from './keys';
import { IS_MAC } from './platform';

export interface Command {
  readonly title: string;
  /** The first is the one that is shown. */
  readonly keys: readonly Chord[];
  readonly run: (store: Store) => unknown;
  /** Absent where it always is. */
  readonly isAvailable?: (store: Store) => boolean;
}

export function menuKey(command: KeyedCommand): Chord {
  return keyOf(command, IS_MAC);
}

export function isAvailable(command: Command, store: Store): boolean {
  return command.isAvailable?.(store) ?? true;
}

export function shortcutOf({ keys: [first] }: Command): string | undefined {
  return first && formatChord(first, IS_MAC);
}
