import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { TextFile } from '../../app/base/text/text-file';
import { frameAt, type Input, monacoInput } from './inputs';
import { type Measure, measure, roundsOr } from './measure';

const CALL_SITES = 1000;
const FRAMES = 10;
/** `copies` of Monaco are in the bundle. The first row shows whether memory grows with the log. */
const ROWS = [
  { title: 'Usual', copies: 1, traces: 20_000, stacks: 300 },
  { title: 'Usual', copies: 1, traces: 100_000, stacks: 300 },
  { title: 'Tenfold', copies: 10, traces: 100_000, stacks: 300 },
  { title: 'Usual', copies: 1, traces: 20_000, stacks: 20_000 },
];

/**
 * Writes a log of `traces` traces drawn from `stacks` distinct stacks, a few of which are far more
 * common.
 */
function writeLog({ bundle }: Input, traces: number, stacks: number) {
  const file = new TextFile(readFileSync(bundle, 'utf8'));
  const sites = Array.from({ length: CALL_SITES }, (_, index) =>
    frameAt(file, Math.floor((file.text.length * 0.95 * index) / CALL_SITES), index),
  );
  let seed = 1;
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const pool = Array.from({ length: stacks }, () =>
    Array.from({ length: FRAMES }, () => sites[Math.floor(random() * CALL_SITES)]).join('\n'),
  );
  const entries = Array.from({ length: traces }, (_, index) => {
    const stack = pool[stacks === traces ? index : Math.floor(stacks ** random()) - 1];
    const time = new Date(index * 800).toISOString();
    return `${time} INFO GET /orders/${index} 200\n${time} ERROR Error: Order ${index} failed\n${stack}\n`;
  });
  const path = `${dirname(bundle)}/${traces}-${stacks}.log`;
  writeFileSync(path, entries.join(''));
  return path;
}

function compare(input: Input, traces: number, stacks: number) {
  const log = writeLog(input, traces, stacks);
  const mapscope = (...args: string[]) => [
    'dist/main/cli.cjs',
    ...args,
    log,
    '--artifacts',
    input.bundle,
  ];
  const [filter, oneThread, triage, peer] = measure(
    [
      mapscope('symbolicate', '--filter'),
      ['--require', './test/bench/one-thread.cjs', ...mapscope('symbolicate', '--filter')],
      mapscope('triage', '--top', '20', '--json'),
      ['test/bench/filter-peer.cjs', input.map, log],
    ],
    roundsOr(3),
  );

  // Check that the results are right before reporting the times.
  const places = ({ output }: Measure) => output.match(/[\w.-]+:\d+:\d+\)/g).join();
  assert.ok(places(filter) === places(peer), 'The filter and the script agree on every frame.');
  assert.ok(filter.output === oneThread.output, 'A second thread does not change the output.');
  assert.equal(JSON.parse(triage.output).crashes, traces);

  const cell = ({ seconds, mebibytes }: Measure) =>
    `${Math.round(traces / seconds).toLocaleString('en')}/s, ${mebibytes.toFixed(0)} MiB`;
  const title = `${input.title} map, ${traces.toLocaleString('en')} traces of ${stacks.toLocaleString('en')} stacks`;
  console.log(
    `| ${[title, ...[filter, oneThread, triage, peer].map(cell), `${(peer.seconds / filter.seconds).toFixed(2)}×`].join(' | ')} |`,
  );
}

export async function benchLogs() {
  console.log(
    '| Log | `--filter` | On one thread | `triage` | trace-mapping | Filter against it |\n|---|---|---|---|---|---|',
  );
  const only = process.env.BENCH_ROW;
  for (const [index, { title, copies, traces, stacks }] of ROWS.entries()) {
    if (only && Number(only) !== index + 1) continue;
    compare(await monacoInput(title, copies), traces, stacks);
  }
}
