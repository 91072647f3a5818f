import { useEffect } from 'react';
import { type Command, isAvailable } from '../core/commands/command';
import { BACK, FORWARD } from '../core/commands/commands';
import { isChord } from '../core/commands/keys';
import { IS_MAC } from '../core/commands/platform';
import { isDialogOpen, isTextField } from '../design/focus';
import { useWindowKeys } from '../design/use-window-keys';
import { COMMANDS } from './all-commands';
import { setPaletteText } from './palette-store';

const MOUSE_BUTTONS: Readonly<Record<number, Command>> = { 3: BACK, 4: FORWARD };

export function perform(command: Command): void {
  // Commands do not run while a modal dialog is open.
  if (!isAvailable(command) || isDialogOpen()) return;
  setPaletteText(null);
  command.run();
}

/** On macOS, ⌥ types characters such as `[` and `@`. */
function isTyping({ altKey, target }: KeyboardEvent): boolean {
  return IS_MAC && altKey && isTextField(target);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.isComposing || isTyping(event)) return;
  const command = COMMANDS.find(({ keys }) => keys.some((key) => isChord(event, key, IS_MAC)));
  if (!command) return;
  // Prevent the default even if the command is unavailable, or Alt+← would make a browser leave the
  // page.
  event.preventDefault();
  event.stopImmediatePropagation();
  perform(command);
}

function onMouseButton(event: MouseEvent): void {
  const command = MOUSE_BUTTONS[event.button];
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'mouseup') perform(command);
}

/** Listens before anything else does, so that the keys also work inside an editor. */
export function useKeys(): void {
  useWindowKeys(onKeyDown);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('mousedown', onMouseButton, options);
    window.addEventListener('mouseup', onMouseButton, options);
    return () => listening.abort();
  }, []);
}
