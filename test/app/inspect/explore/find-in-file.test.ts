import { expect, test } from 'vitest';
import { EMPTY_QUERY } from '../../../../app/api/calls/query';
import { callsOn } from '../../../support/calls';
import { mapOf } from '../../../support/maps';

const find = async (code: string) => {
  const call = await callsOn({ 'app.js': code, 'app.js.map': mapOf([[[0, 0, 0, 0]]]) });
  return (query: object, [line, column]: number[], step: number) =>
    call('findInFile', {
      source: null,
      query: { ...EMPTY_QUERY, ...query },
      from: { line, column },
      step,
    });
};

test('find stays on a match, or steps past it and round the ends of the file', async () => {
  const search = await find('ab ab\r\nAB');
  const index = async (from: number[], step: number) =>
    (await search({ text: 'ab' }, from, step)).index;
  expect(await index([0, 3], 0)).toBe(1);
  expect(await index([0, 3], 1)).toBe(2);
  expect(await index([0, 3], -1)).toBe(0);
  expect(await index([1, 0], 1)).toBe(0);
  expect(await index([0, 0], -1)).toBe(2);
});

test('every match of a large file is counted, and only those nearby are sent', async () => {
  const search = await find('f(x);'.repeat(100_000));
  const found = await search({ text: 'x' }, [0, 400_000], 0);
  expect(found).toMatchObject({
    count: 100_000,
    index: 80_000,
    current: { start: { line: 0, column: 400_002 } },
  });
  expect(found.nearby.length).toBeLessThan(1000);
  expect(await search({ text: 'y' }, [0, 0], 0)).toMatchObject({ count: 0, current: null });
});
