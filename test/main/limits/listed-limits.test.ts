import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEPT, LIMITS, SERVICE } from '../../../app/base/limits';
import { formatBytes, formatCount } from '../../../app/base/wording/quantities';

function inWords(name: string, value: number) {
  if (/bytes/i.test(name)) return formatBytes(value);
  if (name.endsWith('Milliseconds')) return `${value / 1000} s`;
  return name.endsWith('Seconds') ? `${value} s` : formatCount(value);
}

const IN_CODE = Object.entries({ '': LIMITS, 'KEPT.': KEPT, 'SERVICE.': SERVICE }).flatMap(
  ([group, limits]) =>
    Object.entries(limits).map(([name, value]) => [group + name, inWords(name, value)]),
);

test('the manual lists every limit, with its value', () => {
  const rows = readFileSync('docs/reference/security.md', 'utf8').matchAll(
    /^\|[^|]+\| (\d[^|]*?) +\|[^|]+\| `([\w.]+)` +\|$/gm,
  );
  const listed = [...rows].map(([, value, name]) => [name, value]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(IN_CODE));
});

test('every limit has a test', () => {
  const tried = readdirSync(import.meta.dirname)
    .filter((file) => file.endsWith('.limits.ts'))
    .map((file) => readFileSync(`${import.meta.dirname}/${file}`, 'utf8'))
    .flatMap((code) => [...code.matchAll(/^limitTest\(\s*'([\w.]+)'/gm)].map(([, name]) => name));
  expect(new Set(tried)).toEqual(new Set(IN_CODE.map(([name]) => name)));
});
