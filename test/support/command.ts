import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

const CLI = resolve('dist/main/cli.cjs');

export function mapscope(
  args: string[],
  options: { input?: string; env?: object; cwd?: string } = {},
) {
  const env = { ...process.env, FORCE_COLOR: '', NO_COLOR: '', ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    ...options,
    env,
    encoding: 'utf8',
  });
  const json = () =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, json };
}

export async function serve(args: string[] = []) {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [firstLine] = await once(createInterface(server.stdout), 'line');
  const stop = async () => {
    if (server.exitCode === null && server.kill()) await once(server, 'exit');
  };
  return { url: new URL(/http:\S+/.exec(firstLine)?.[0] ?? ''), stop };
}
