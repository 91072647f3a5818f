import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'pathe';

const created: string[] = [];

export function writeFiles(folder: string, files: Record<string, unknown>) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
}

/** A temporary folder with these files. Objects are written as JSON. */
export function folderWith(files: Record<string, unknown> = {}) {
  // Only the native call expands Windows' short names, such as `RUNNER~1`.
  const folder = join(realpathSync.native(mkdtempSync(join(tmpdir(), 'mapscope-test-'))));
  created.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function removeFolders() {
  // Windows keeps a folder locked for a moment after the process that used it ends.
  for (const folder of created.splice(0))
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
