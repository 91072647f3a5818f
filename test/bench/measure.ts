import { spawnSync } from 'node:child_process';

export interface Measure {
  seconds: number;
  mebibytes: number;
  output: string;
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

function runOnce(args: string[]): Measure {
  // Extra certificates slow the start of every Node process, and none of these uses the network.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', './test/bench/report-memory.cjs', ...args],
    {
      env,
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
