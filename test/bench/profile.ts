import assert from 'node:assert/strict';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { descendantsOf, isFunction } from '../../app/base/syntax/syntax';
import { TextFile } from '../../app/base/text/text-file';
import { parseSyntax } from '../support/engine';
import { type Input, monacoInput } from './inputs';
import { type Measure, measure } from './measure';

const FUNCTIONS = 3000;
const NODES = 465_000;
const SAMPLES = 2_000_000;

/** Call frames at the real starts of functions, spread evenly over the bundle. */
function callFramesOf({ bundle }: Input) {
  const file = new TextFile(readFileSync(bundle, 'utf8'));
  const all = descendantsOf(parseSyntax(file.text, 'js'))
    .filter((node) => isFunction(node) || node.type === 'MethodDefinition')
    .filter((node) => node.type !== 'FunctionExpression' && !node.computed)
    .sort((a, b) => a.start - b.start);
  return Array.from({ length: FUNCTIONS }, (_, index) => {
    const node = all[Math.floor((all.length * index) / FUNCTIONS)];
    const start = node.value?.start ?? node.id?.end ?? node.start;
    const name = node.key ?? node.id;
    const { line, column } = file.positionOf(start);
    return {
      functionName: name ? file.text.slice(name.start, name.end) : '',
      scriptId: '7',
      url: 'https://example.com/app.js',
      lineNumber: line,
      columnNumber: column,
    };
  });
}

/** A profile of about 100 MB, with a random call tree. */
function writeProfile(input: Input) {
  const frames = callFramesOf(input);
  let seed = 1;
  const below = (count: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % count;
  };
  const root = { functionName: '(root)', scriptId: '0', url: '', lineNumber: -1, columnNumber: -1 };
  const nodes = [{ id: 1, callFrame: root, hitCount: 0, children: [] }];
  for (let id = 2; id <= NODES; id++) {
    nodes[below(nodes.length)].children.push(id);
    nodes.push({ id, callFrame: frames[below(FUNCTIONS)], hitCount: 0, children: [] });
  }
  const samples = Array.from({ length: SAMPLES }, () => 2 + below(NODES - 1));
  for (const id of samples) nodes[id - 1].hitCount++;
  const timeDeltas = samples.map(() => 1000);
  const path = `${dirname(input.bundle)}/large.cpuprofile`;
  const endTime = SAMPLES * 1000;
  writeFileSync(path, JSON.stringify({ nodes, startTime: 0, endTime, samples, timeDeltas }));
  return path;
}

export async function benchProfile() {
  const input = await monacoInput('Usual', 1);
  const profile = writeProfile(input);
  const [ours, theirs] = [`${profile}.mapscope`, `${profile}.peer`];
  const [mapscope, peer] = measure(
    [
      ['dist/main/cli.cjs', 'profile', profile, '-a', input.bundle, '-o', ours, '--json'],
      ['test/bench/profile-peer.cjs', input.map, profile, theirs],
    ],
    3,
  );

  // Check that the results are right before reporting the times.
  const { builds, totalMs } = JSON.parse(mapscope.output);
  assert.equal(builds[0].confidence, 'confirmed', builds[0].why);
  assert.equal(totalMs, SAMPLES);
  const placesIn = (path: string): string[] =>
    JSON.parse(readFileSync(path, 'utf8')).nodes.map(
      ({ callFrame: { url, lineNumber } }) => `${url.split('/').at(-1)}:${lineNumber}`,
    );
  const expected = placesIn(theirs);
  // The bundler's wrappers stay as recorded, where the script gives them to the code before them.
  const named = [...placesIn(ours).entries()].filter(([, place]) => !place.startsWith('app.js:'));
  assert.ok(named.length > 0.9 * NODES, 'Nearly all frames are named.');
  assert.deepEqual(named.filter(([at, place]) => place !== expected[at]).slice(0, 5), []);

  const cell = ({ seconds, mebibytes }: Measure) =>
    `${seconds.toFixed(1)} s, ${mebibytes.toFixed(0)} MiB`;
  const ratio = (key: 'seconds' | 'mebibytes') => `${(mapscope[key] / peer[key]).toFixed(2)}×`;
  const cells = [
    `${(statSync(profile).size / 1e6).toFixed(0)} MB`,
    cell(mapscope),
    cell(peer),
    ratio('seconds'),
    ratio('mebibytes'),
  ];
  console.log('| Profile | Mapscope | trace-mapping | Time | Memory |');
  console.log(`|---|---|---|---|---|\n| ${cells.join(' | ')} |`);
}
