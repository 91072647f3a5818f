import { expect, test } from 'vitest';
import { formatChord, isChord } from '../../renderer/navigation/keys';
import { rankPaths } from '../../renderer/navigation/rank-paths';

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

const PATHS = [
  'node_modules/ui/cart.ts',
  'src/cart/pricing.ts',
  'src/deep/down/in/here/cart.ts',
  'src/main.ts',
];

function ranked(text: string, limit = 10) {
  const items = PATHS.map((path) => ({ path, isLibrary: path.startsWith('node_modules') }));
  const { best, total } = rankPaths(text, items, limit);
  return { paths: best.map(({ item }) => item.path), total, marks: best[0]?.indexes };
}

test("a file's name counts before its folders, and own code before a library's", () => {
  expect(ranked('cart').paths).toEqual([PATHS[2], PATHS[0], PATHS[1]]);
  expect(ranked('cart', 1)).toEqual({ paths: [PATHS[2]], total: 3, marks: [22, 23, 24, 25] });
  expect(ranked('cart\\pri').paths).toEqual([PATHS[1]]);
  expect(ranked('pricing cart').paths).toEqual([PATHS[1]]);
  expect(ranked('').paths.at(-1)).toBe(PATHS[0]);
  expect(ranked('zzz').total).toBe(0);
});
