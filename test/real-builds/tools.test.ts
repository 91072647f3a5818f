import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import remapping from '@jridgewell/remapping';
import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/folders';
import { inspect, readJson, run } from '../support/tools';
import { crash, createProject, PIPELINES } from './pipelines';

const CHAINED = 'esbuild then terser, chained on disk';

test.each([CHAINED, 'esbuild, not minified, with an inline map', 'webpack'])(
  'the tools, one after the other, keep the look-ups of %s',
  async (pipeline) => {
    const root = createProject();
    await PIPELINES[pipeline](root);
    const bundle = `${root}/dist/app.js`;
    const before = inspect(bundle);

    writeFiles(root, {
      'dist/out/app.js': readFileSync(bundle, 'utf8').replace(/\/\/# sourceMappingURL=\S+\s*$/, ''),
    });
    const copy = `${root}/dist/out/app.js`;
    run('flatten', bundle, `${copy}.map`);
    for (const tool of ['strip-sources', 'embed-sources', 'add-debug-id'] as const)
      run(tool, copy, null);

    const after = inspect(copy);
    const places = before.stage.map
      .sampleMappings(500)
      .flatMap(({ start }) => [start, { ...start, column: start.column + 1 }]);
    const changed = places
      .map(({ line, column }) => [before.at(line, column), after.at(line, column)])
      .filter(([was, is]) => !was.isBorrowed && !isDeepStrictEqual(was.place, is.place));
    expect(places.length).toBeGreaterThan(900);
    expect(changed.slice(0, 3)).toEqual([]);
    expect(after.errors()).toEqual([]);
    expect(Object.keys(crash(copy))).toEqual(Object.keys(crash(bundle)));
  },
);

test('a flattened chain agrees with remapping on every mapping that it traces', async () => {
  const root = createProject();
  await PIPELINES[CHAINED](root);
  run('flatten', `${root}/dist/app.js`, `${root}/dist/flat.map`);
  const flat = new TraceMap(readJson(`${root}/dist/flat.map`));
  const peer = remapping(readJson(`${root}/dist/app.js.map`), (file) =>
    file === 'steps/bundle.js' ? readJson(`${root}/dist/${file}.map`) : null,
  );
  const traced = new TraceMap(peer.toString());
  const pairs = [];
  eachMapping(traced, ({ generatedLine: line, generatedColumn: column, source }) => {
    if (source === null) return;
    pairs.push([flat, traced].map((map) => originalPositionFor(map, { line, column })));
  });
  expect(pairs.length).toBeGreaterThan(2000);
  expect(pairs.filter(([ours, theirs]) => !isDeepStrictEqual(ours, theirs)).slice(0, 3)).toEqual(
    [],
  );
});
