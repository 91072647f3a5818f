import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { folderWith } from './folders';
import { NO_PROXY_FOR_TESTS } from './no-proxy';

const CLI = resolve('dist/main/cli.cjs');

/** An environment with an empty MAPSCOPE_HOME, so that tests never touch the user's own data. */
export function isolatedEnv(env: object = {}) {
  return {
    ...process.env,
    no_proxy: NO_PROXY_FOR_TESTS,
    MAPSCOPE_TOKEN: undefined,
    MAPSCOPE_HOME: folderWith(),
    ...env,
  };
}

export function mapscope(
  args: string[],
  options: { input?: string; env?: object; cwd?: string; timeout?: number } = {},
) {
  const env = { ...isolatedEnv(), FORCE_COLOR: '', NO_COLOR: '', ...options.env };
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

/**
 * Starts `mapscope serve`. `launcher` is an optional wrapper command, such as a shell that sets a
 * ulimit.
 */
export async function serve(args: string[] = [], env: object = {}, launcher: string[] = []) {
  const [program, ...rest] = [...launcher, process.execPath, CLI, 'serve', '--port', '0', ...args];
  const server = spawn(program, rest, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: isolatedEnv(env),
  });
  const [firstLine] = await once(createInterface(server.stdout), 'line');
  const end = async (signal: NodeJS.Signals) => {
    if (server.exitCode === null && server.kill(signal)) await once(server, 'exit');
  };
  return {
    url: new URL(/http:\S+/.exec(firstLine)?.[0] ?? ''),
    pid: server.pid,
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
  };
}
