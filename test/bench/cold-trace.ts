import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { type Input, monacoInput } from './inputs';
import { type Measure, measure } from './measure';

const megabytes = (path: string) => `${(statSync(path).size / 1e6).toFixed(0)} MB`;
const cell = ({ seconds, mebibytes }: Measure) =>
  `${seconds.toFixed(2)} s, ${mebibytes.toFixed(0)} MiB`;

function compare(input: Input, rounds: number) {
  const mapscope = [
    'dist/main/cli.cjs',
    'symbolicate',
    input.trace,
    '--artifacts',
    input.bundle,
    '--json',
  ];
  const peers = ['source-map', 'trace-mapping'].map((name) => [
    'test/bench/peer.cjs',
    name,
    input.map,
    input.trace,
  ]);
  const [ours, ...theirs] = measure([mapscope, ...peers], rounds);

  // Check that Mapscope and the libraries give the same positions.
  const { frames } = JSON.parse(ours.output).traces[0];
  for (const { output } of theirs) {
    assert.deepEqual(
      frames.map(({ original }) => [original.line, original.column]),
      JSON.parse(output),
    );
  }
  assert.ok(
    frames.every(({ original, match }) => original.functionFrom === 'source' && match === 'exact'),
  );

  const [faster] = theirs.toSorted((a, b) => a.seconds - b.seconds);
  const ratios = [ours.seconds / faster.seconds, ours.mebibytes / faster.mebibytes];
  const title = `${input.title} (${megabytes(input.map)} map, ${megabytes(input.bundle)} bundle)`;
  console.log(
    `| ${[title, ...[ours, ...theirs].map(cell), ...ratios.map((ratio) => `${ratio.toFixed(2)}×`)].join(' | ')} |`,
  );
}

export async function benchColdTrace() {
  console.log(
    '| Input | Mapscope | source-map | trace-mapping | Time | Memory |\n|---|---|---|---|---|---|',
  );
  compare(await monacoInput('Usual', 1), 15);
  compare(await monacoInput('Tenfold, one line', 10), 7);
  compare(await monacoInput('Tenfold, many lines', 10, 500), 7);
}
