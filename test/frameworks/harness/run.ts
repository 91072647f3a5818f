import { execFile } from 'node:child_process';
import { constants, setPriority } from 'node:os';

/** Vitest's own variables would steer the builds, and a Sentry token would allow an upload. */
const NOT_INHERITED =
  /^(?:VITEST|SENTRY_|npm_config_local_prefix$|(?:NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/;

export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NG_BUILD_MAX_WORKERS: '1',
  NO_COLOR: '1',
};

export type Command = readonly [program: string, ...args: string[]];

/** Runs a command at low priority, and gives its standard output. */
export function run([program, ...args]: Command, cwd: string): Promise<string> {
  const options = { cwd, env: ENV, maxBuffer: Number.POSITIVE_INFINITY };
  return new Promise((resolve, reject) => {
    const { pid } = execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    if (pid) setPriority(pid, constants.priority.PRIORITY_LOW);
  });
}
