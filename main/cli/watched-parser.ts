import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import type { ParseSyntax } from '../../app/base/ports';
import { lazy } from '../../app/base/support/lazy';
import { loadParser } from '../engine/oxc-syntax';

// A process that the native parser crashes can print nothing. So a tiny second process is told when
// parsing starts and ends, and prints the error if its input closes in between.

const CRASH_MESSAGE =
  'mapscope: The command stopped while parsing sources. One that nests very deeply can crash the parser. The window and "mapscope serve" can answer without it.';

const SHELL_WATCHER = `while read -r line; do last=$line; done
[ "$last" != start ] || printf '%s\\n' "$1" >&2`;
const NODE_WATCHER = `if (fs.readFileSync(0, 'utf8').endsWith('start\\n')) console.error(process.argv[1])`;

/** A shell starts far sooner than Node, and takes far less memory. */
export function watcherCommand(platform: NodeJS.Platform): [program: string, args: string[]] {
  return platform === 'win32'
    ? [process.execPath, ['--eval', NODE_WATCHER, CRASH_MESSAGE]]
    : ['/bin/sh', ['-c', SHELL_WATCHER, 'sh', CRASH_MESSAGE]];
}

function startWatcher(): Socket | null {
  const watcher = spawn(...watcherCommand(process.platform), {
    stdio: ['pipe', 'ignore', 'inherit'],
    // Windows would otherwise end the watcher together with this process.
    detached: process.platform === 'win32',
    windowsHide: true,
  });
  // The command works without its watcher, as in a container that has no shell.
  watcher.on('error', () => undefined).unref();
  const input = watcher.stdin as Socket | null;
  input?.on('error', () => undefined).unref();
  // Wait for it, since a container may have nothing that collects orphaned processes.
  process.once('beforeExit', () => {
    watcher.ref();
    input?.destroy();
  });
  return input;
}

/** The parser for a command, which ends with an error message even after an unforeseen crash. */
export async function loadWatchedParser(): Promise<ParseSyntax> {
  const parse = await loadParser();
  const watcher = lazy(startWatcher);
  let isParsing = false;
  const end = (): void => {
    if (isParsing) watcher()?.write('end\n');
    isParsing = false;
  };
  process.once('exit', end);
  return (text, dialect) => {
    // Each message wakes the watcher, so one pair covers all the parses before the next pause.
    if (!isParsing) {
      isParsing = true;
      watcher()?.write('start\n');
      setImmediate(end);
    }
    return parse(text, dialect);
  };
}
