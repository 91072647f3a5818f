import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** Its language services lie outside this folder, and are not bundled. */
const MONACO = 'node_modules/monaco-editor/esm/vs';
const notices = readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8');

test('the notices have the packages that Monaco carries copies of', () => {
  expect(notices).toMatch(/^dompurify \S+ \(/m);
  expect(notices).toMatch(/^marked \S+ \(/m);
});

test("the notices name everyone who holds a copyright in Monaco's files", () => {
  const holders = readdirSync(MONACO, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => {
      const head = readFileSync(`${MONACO}/${name}`, 'utf8').slice(0, 2000);
      return [...head.matchAll(/(?:Copyright|\(c\))[ (cC)\d,-]* ([A-Z]\w+)/g)].map(
        ([, word]) => word,
      );
    });
  expect(holders).toContain('Cure53');
  expect([...new Set(holders)].filter((holder) => !notices.includes(holder))).toEqual([]);
});
