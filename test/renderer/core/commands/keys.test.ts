import { expect, test } from 'vitest';
import { formatChord, isChord } from '../../../../renderer/core/commands/keys';

const NONE = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['Mod+P', { key: 'p', code: 'KeyP', ctrlKey: true }, false, true],
  ['Mod+P', { key: 'p', code: 'KeyP', ctrlKey: true }, true, false],
  ['Mod+P', { key: 'P', code: 'KeyP', ctrlKey: true, shiftKey: true }, false, false],
  ['Mod+P', { key: 'p', code: 'KeyR', ctrlKey: true }, false, true],
  ['Mod+P', { key: 'l', code: 'KeyP', ctrlKey: true }, false, false],
  ['Mod+P', { key: 'з', code: 'KeyP', ctrlKey: true }, false, true],
  ['Alt+]', { key: '‘', code: 'BracketRight', altKey: true }, true, true],
  ['Alt+]', { key: ']', code: 'Digit9', altKey: true, ctrlKey: true }, false, false],
])('%s against %j (macOS: %s) is %s', (chord, press, isMac, expected) => {
  expect(isChord({ ...NONE, ...press }, chord, isMac)).toBe(expected);
});

test('keys are written as each system writes them', () => {
  expect(formatChord('Mod+Shift+P', true)).toBe('⇧⌘P');
  expect(formatChord('Mod+Shift+P', false)).toBe('Ctrl+Shift+P');
  expect(formatChord('Alt+ArrowLeft', false)).toBe('Alt+←');
});
