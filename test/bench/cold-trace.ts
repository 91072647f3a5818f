import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { type Input, monacoInput } from './inputs';
import {
  formatMeasure,
  type Measure,
  measure,
  roundsOr,
  untilSettled,
  withEmptyFolder,
} from './measure';

const PEERS = ['srcmap', 'source-map', 'trace-mapping'];

const megabytes = (path: string) => `${(statSync(path).size / 1e6).toFixed(0)} MB`;

export function symbolicateCommand(trace: string, artifacts: string, ...flags: string[]) {
  return ['dist/main/cli.cjs', 'symbolicate', trace, '--artifacts', artifacts, '--json', ...flags];
}

/** Mapscope must give the libraries' positions, with names, whether or not its indexes were saved. */
function checkAnswers(first: Measure, second: Measure, theirs: Measure[]) {
  const { frames } = JSON.parse(first.output).traces[0];
  for (const { output } of theirs) {
    assert.deepEqual(
      frames.map(({ original }) => [original.line, original.column]),
      JSON.parse(output),
    );
  }
  assert.ok(
    frames.every(({ original, match }) => original.functionFrom === 'source' && match === 'exact'),
  );
  assert.equal(second.output, first.output);
}

async function compare(input: Input, rounds: number) {
  await untilSettled(input.trace);
  const [first, second, ...theirs] = withEmptyFolder((cache) => {
    const cached = symbolicateCommand(input.trace, input.bundle, '--cache', cache);
    measure([cached], 1);
    const peers = PEERS.map((name) => ['test/bench/peer.cjs', name, input.map, input.trace]);
    return measure(
      [symbolicateCommand(input.trace, input.bundle), cached, ...peers],
      roundsOr(rounds),
    );
  });
  checkAnswers(first, second, theirs);

  const ratio = (ours: Measure, what: 'seconds' | 'mebibytes') =>
    `${(ours[what] / Math.min(...theirs.map((peer) => peer[what]))).toFixed(2)}×`;
  const title = `${input.title} (${megabytes(input.map)} map, ${megabytes(input.bundle)} bundle)`;
  for (const [which, ours] of Object.entries({ First: first, Second: second })) {
    const ratios = [ratio(ours, 'seconds'), ratio(ours, 'mebibytes')];
    console.log(
      `| ${[title, which, ...[ours, ...theirs].map(formatMeasure), ...ratios].join(' | ')} |`,
    );
  }
}

export async function benchColdTrace() {
  console.log(`| Input | Process | Mapscope | ${PEERS.join(' | ')} | Time | Memory |`);
  console.log('|---|---|---|---|---|---|---|---|');
  await compare(await monacoInput('Usual', 1), 15);
  await compare(await monacoInput('Tenfold, one line', 10), 5);
  await compare(await monacoInput('Tenfold, many lines', 10, 500), 3);
}
