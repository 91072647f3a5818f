import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { Readable } from 'node:stream';
import { writeFile } from 'atomically';
import { dirname, join } from 'pathe';

// SIGXFSZ means that a file passed the system's size limit. `atomically` would exit on it. With a
// listener, the write fails with an error instead.
process.on('SIGXFSZ', () => undefined);

/** Without `mode`, an existing file keeps its permissions. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  mode?: number,
): Promise<void> {
  // Given a string, `atomically` does not notice a partial write to a full disk. With a stream it
  // does.
  return writeFile(path, Readable.from([content]), { mode });
}

/**
 * Does not use `atomically`, whose synchronous write takes no stream, and so could replace a good
 * file with a truncated one.
 */
export function writeAtomicallySync(
  path: string,
  content: string | Uint8Array,
  { flush }: { readonly flush: boolean },
): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.mapscope-${randomUUID()}`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, content, { flush, flag: 'wx' });
    if (exists) chmodSync(temporary, statSync(target).mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
