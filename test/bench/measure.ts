import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { FILE_TIME_STEP_MILLISECONDS } from '../../main/files/disk-files';

export interface Measure {
  seconds: number;
  mebibytes: number;
  output: string;
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function formatMeasure({ seconds, mebibytes }: Measure) {
  return `${seconds.toFixed(2)} s, ${mebibytes.toFixed(0)} MiB`;
}

/** `BENCH_ROUNDS=1` checks quickly that a benchmark works. */
export function roundsOr(usual: number) {
  return Number(process.env.BENCH_ROUNDS ?? usual);
}

/** Mapscope reads a file that has only just been written whole, and saves no index of it. */
export async function untilSettled(path: string) {
  await setTimeout(Math.max(statSync(path).ctimeMs + FILE_TIME_STEP_MILLISECONDS - Date.now(), 0));
}

/** Gives some work an empty folder, such as for `--cache`. */
export function withEmptyFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'mapscope-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each run has an empty data folder, and so an empty cache unless `--cache` names another. */
function runOnce(args: string[]): Measure {
  return withEmptyFolder((home) => runIn(home, args));
}

function runIn(home: string, args: string[]): Measure {
  // Extra certificates slow the start of every Node process, and none of these uses the network.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', './test/bench/report-memory.cjs', ...args],
    {
      env: { ...env, MAPSCOPE_HOME: home, MAPSCOPE_INDEX_CACHE: undefined },
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}`);
  return { seconds, mebibytes: Number(output[3]) / 1024, output: output[1] };
}

/**
 * Runs each command in a new process, alternating so that noise affects all alike. Returns the
 * medians.
 */
export function measure(commands: string[][], rounds: number): Measure[] {
  const runs = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, index) => ({
    seconds: median(runs.map((round) => round[index].seconds)),
    mebibytes: median(runs.map((round) => round[index].mebibytes)),
    output: runs[0][index].output,
  }));
}
