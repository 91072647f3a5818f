/** Keys pressed together, written as `Mod+Shift+P`. `Mod` is ⌘ on macOS, and Ctrl elsewhere. */
export type Chord = string;

export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

const KEYS_BY_CODE: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Equal: '=',
  Minus: '-',
};
const ARROWS: Readonly<Record<string, string>> = { ArrowLeft: '←', ArrowRight: '→' };
const MAC_SYMBOLS = { Alt: '⌥', Shift: '⇧', Mod: '⌘' };

/**
 * The names that a key press can match. A Latin letter matches only itself. Any other character, as
 * typed by a Cyrillic layout or with ⌥, also matches the physical key.
 */
function namesOf({ key, code }: KeyPress): string[] {
  if (/^[a-z]$/i.test(key)) return [key.toUpperCase()];
  return [key, KEYS_BY_CODE[code] ?? code.replace(/^(?:Key|Digit)/, '')];
}

export function isChord(press: KeyPress, chord: Chord, isMac: boolean): boolean {
  const parts = chord.split('+');
  const [mod, other] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  return (
    !other &&
    mod === parts.includes('Mod') &&
    press.altKey === parts.includes('Alt') &&
    press.shiftKey === parts.includes('Shift') &&
    namesOf(press).includes(parts.at(-1) ?? '')
  );
}

export function formatChord(chord: Chord, isMac: boolean): string {
  const parts = chord.split('+').map((part) => ARROWS[part] ?? part);
  if (!isMac) return parts.join('+').replace('Mod', 'Ctrl');
  const signs = Object.entries(MAC_SYMBOLS).filter(([name]) => parts.includes(name));
  return signs.map(([, sign]) => sign).join('') + parts.at(-1);
}
