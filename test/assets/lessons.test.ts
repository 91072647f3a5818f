import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES_PATH, makeExamples } from '../../scripts/lesson-examples';

test('the examples of the lessons are what the tools make of their present sources', async () => {
  expect(JSON.parse(readFileSync(EXAMPLES_PATH, 'utf8'))).toEqual(await makeExamples());
});
