import assert from 'node:assert/strict';
import { monacoInput } from './inputs';
import { formatMeasure, measure, roundsOr } from './measure';

const PEERS = ['srcmap', 'source-map'];

/** Validating a whole map, against libraries that look up one trace in it. */
export async function benchValidate() {
  const input = await monacoInput('Tenfold, one line', 10);
  const [ours, ...theirs] = measure(
    [
      ['dist/main/cli.cjs', 'validate', input.bundle, '--json'],
      ...PEERS.map((name) => ['test/bench/peer.cjs', name, input.map, input.trace]),
    ],
    roundsOr(3),
  );
  assert.deepEqual(JSON.parse(ours.output).problems, []);

  const ratios = (['seconds', 'mebibytes'] as const).map((what) => {
    const best = Math.min(...theirs.map((peer) => peer[what]));
    return `${(ours[what] / best).toFixed(2)}×`;
  });
  const cells = [input.title, ...[ours, ...theirs].map(formatMeasure), ...ratios];
  console.log(`| Input | validate | ${PEERS.join(' | ')} | Time | Memory |`);
  console.log(`|---|---|---|---|---|---|\n| ${cells.join(' | ')} |`);
}
