import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { SAMPLE_BUILD, SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../support/sample';

test('the sample bundle throws the sample crash', () => {
  const options = { filename: 'https://shop.example.com/assets/shop.min.js', displayErrors: false };
  const run = () => runInNewContext(SAMPLE_BUNDLE, { console }, options);
  expect(run).toThrow(expect.objectContaining({ stack: expect.stringContaining(SAMPLE_CRASH) }));
});

test('the sample was built from its present sources', () => {
  const onDisk = SAMPLE_MAP.sources.map((source) =>
    readFileSync(`${SAMPLE_BUILD}/${source}`, 'utf8'),
  );
  expect(SAMPLE_MAP.sourcesContent).toEqual(onDisk);
});
