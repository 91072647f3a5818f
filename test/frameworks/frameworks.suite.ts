import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { mapscope } from '../support/command';
import { APPS } from './apps';
import type { OwnFrame } from './harness/app';
import { build, install } from './harness/build';
import { CACHE } from './harness/paths';

const TRUSTED = expect.stringMatching(/^(?:exact|within)$/);
/** Node's own modules, and built-in functions, which have no position. */
const ENGINE_FILE = /^node:|InternalBytecode/;
const RELEASE_CODE = /^(?:no-map|map-missing|leftover-map|debug-id-.*)$/;

function mapsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.map'))
    .map((name) => join(folder, name));
}

/** The path from the app's folder, however the tool chain wrote it. */
function pathInApp(path: string, app: string): string {
  return path.split(`${app}/`).at(-1) ?? path;
}

function expectedFrame(folder: string, { file, code, label }: OwnFrame) {
  const lines = readFileSync(join(folder, file), 'utf8').split('\n');
  expect(lines.filter((line) => line.includes(code))).toHaveLength(1);
  const line = lines.findIndex((text) => text.includes(code)) + 1;
  return { file, line, label, function: /[( ]/.test(label) ? null : label, match: TRUSTED };
}

/** The files that `size` counts as neither a package's nor the bundler's. */
function ownFiles({ kind, path, children = [] }): string[] {
  if (kind === 'package' || kind === 'generated') return [];
  return kind === 'file' ? [path] : children.flatMap(ownFiles);
}

beforeAll(install);

describe.each(APPS.map((app) => [app.name, app] as const))('%s', (name, app) => {
  const folder = join(CACHE, name);
  const reportOf = (crash: string) => join(folder, 'crashes', `${crash}.txt`);

  beforeAll(async () => {
    await build(app, folder);
    const reports = await app.crash(folder, app.crashes);
    expect(reports).toHaveLength(app.crashes.length);
    mkdirSync(join(folder, 'crashes'), { recursive: true });
    for (const [index, crash] of app.crashes.entries())
      writeFileSync(reportOf(crash.name), reports[index]);
  });

  test.each(app.crashes.map((crash) => [crash.name, crash] as const))('crash: %s', (_, crash) => {
    const command = ['symbolicate', reportOf(crash.name), '--artifacts', crash.artifacts, '--json'];
    const [{ traces }] = mapscope(command, { cwd: folder }).json();
    expect(traces).toHaveLength(1);
    const [{ frames, builds }] = traces;
    const inFiles = frames.filter(
      ({ generated }) => generated.line !== null && !ENGINE_FILE.test(generated.file),
    );

    const own = inFiles
      .filter(({ library }) => !library)
      .map(({ original, generated, label, match }) => ({
        file: original ? pathInApp(original.path, name) : generated.file,
        line: original?.line,
        label,
        function: original?.function,
        match,
      }));
    expect.soft(own).toEqual(crash.frames.map((frame) => expectedFrame(folder, frame)));
    expect.soft(inFiles[0].library).toBe(crash.isInLibrary ?? false);

    const chosen = builds.filter((choice) => choice.chosen);
    expect.soft(chosen.flatMap(({ doubts }) => doubts)).toEqual([]);
    expect.soft(chosen.filter(({ confidence }) => confidence === 'doubted')).toEqual([]);
    const remarks = inFiles.flatMap(({ reasons, library, match }) =>
      !library || match === 'approximate' ? reasons : [],
    );
    expect.soft(remarks).toEqual([]);
  });

  const outputs = [...new Set(app.crashes.map(({ artifacts }) => join(folder, artifacts)))];
  const inspect = (command: string) =>
    mapscope([command, ...new Set(outputs.flatMap(mapsIn)), '--json']).json();

  test('validate finds only the faults that the tool chain has', () => {
    const problems = inspect('validate').flatMap(({ input, problems, error }) =>
      (problems ?? [error]).map(({ code, text }) => `${pathInApp(input, name)}: ${code}: ${text}`),
    );
    const faults = app.trueFaults ?? [];
    expect(problems.filter((text) => !faults.some((fault) => fault.test(text)))).toEqual([]);
    expect(faults.filter((fault) => !problems.some((text) => fault.test(text)))).toEqual([]);
  });

  test('validate misses no map in the release but those that the tool chain leaves out', () => {
    const results = mapscope(['validate', ...outputs, '--json']).json();
    const ofRelease = results.flatMap(({ problems }) =>
      problems.filter(({ code }) => RELEASE_CODE.test(code)),
    );
    // Next copies its polyfills as they are, with no link to a map.
    const polyfills = { code: 'no-map', files: [expect.stringMatching(/^chunks\/[^/]+\.js$/)] };
    expect(ofRelease).toMatchObject(app.sources === 'next' ? [polyfills] : []);
  });

  test("size counts only the app's files as its own", () => {
    const sizes = inspect('size');
    const own = new Set(sizes.flatMap(ownFiles).map((path) => pathInApp(path, name)));
    const written = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    expect([...own].filter((path) => !written.includes(path))).toEqual([]);
    const crashed = app.crashes.flatMap(({ frames }) => frames.map(({ file }) => file));
    expect(crashed.filter((file) => !own.has(file))).toEqual([]);
    expect(sizes.flatMap(({ duplicates }) => duplicates)).toEqual([]);
  });
});
