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

// The library would let this signal end the process. Ignored, it is a write that fails.
process.on('SIGXFSZ', () => undefined);

/** With no mode, a file that is there keeps its own. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  mode?: number,
): Promise<void> {
  // Given a string, the library overlooks the short write of a disk that fills up. A stream fails.
  return writeFile(path, Readable.from([content]), { mode });
}

/** The library's synchronous write takes no stream, and would put a cut-off file in place of a whole one. */
export function writeAtomicallyNow(
  path: string,
  content: string | Uint8Array,
  { flush }: { readonly flush: boolean },
): void {
  const isThere = existsSync(path);
  const target = isThere ? realpathSync(path) : path;
  const draft = join(dirname(target), `.mapscope-${randomUUID()}`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { flush, flag: 'wx' });
    if (isThere) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
