import {
  closeSync,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { join, resolve } from 'pathe';
import { Failure } from '../../app/failure';
import { LIMITS, tooLarge } from '../../app/limits';
import type { FileInfo, Files, FolderEntry } from '../../app/ports';
import { toUtf8 } from '../../app/text/encoding';
import { type Access, realPathOf } from './access';
import { decompress, mayBeCompressed } from './decompress';
import { onFile } from './file-errors';

function outside(path: string): Failure {
  return new Failure('outside', `${path} is outside the opened folders, so it was not read.`);
}

function kindOf(folder: string, entry: Dirent): FolderEntry['kind'] | null {
  try {
    const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name)) : entry;
    return target.isDirectory() ? 'folder' : target.isFile() ? 'file' : null;
  } catch {
    return null; // A link to nothing.
  }
}

function readRange(path: string, start: number, length: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(length);
  const file = openSync(path, 'r');
  try {
    return buffer.subarray(0, readSync(file, buffer, 0, length, start));
  } finally {
    closeSync(file);
  }
}

/** The local disk, as far as `access` allows. */
export class DiskFiles implements Files {
  constructor(private readonly access: Access) {}

  stat(path: string): FileInfo | null {
    // Checked before the disk is touched: even looking at a network path gives something away.
    if (!this.access.allows(resolve(path))) throw outside(path);
    return onFile(path, () => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats || !(stats.isFile() || stats.isDirectory())) return null;
      const realPath = realPathOf(path);
      if (!this.access.allows(realPath)) throw outside(`${path}, a link to ${realPath},`);
      return { kind: stats.isFile() ? 'file' : 'folder', size: stats.size, realPath };
    });
  }

  list(folder: string): FolderEntry[] {
    const { realPath } = this.find(folder, 'folder');
    const entries = onFile(folder, () => readdirSync(realPath, { withFileTypes: true }));
    return entries
      .flatMap((entry) => {
        const kind = kindOf(realPath, entry);
        return kind ? [{ name: entry.name, kind }] : [];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  read(path: string): Uint8Array {
    const { realPath, size } = this.find(path, 'file');
    if (size > LIMITS.fileBytes) throw tooLarge(path, LIMITS.fileBytes);
    return onFile(path, () => decompress(path, readFileSync(realPath)));
  }

  readEnd(path: string, end: 'head' | 'tail', length: number): Uint8Array {
    const { realPath, size } = this.find(path, 'file');
    const head = onFile(path, () => readRange(realPath, 0, Math.min(length, size)));
    if (mayBeCompressed(path, head)) {
      // The tail of UTF-16 cannot be read without its head either.
      const whole = toUtf8(this.read(path));
      return end === 'head' ? whole.subarray(0, length) : whole.subarray(-length);
    }
    if (end === 'head' || size <= length) return head;
    return onFile(path, () => readRange(realPath, size - length, length));
  }

  private find(path: string, kind: FileInfo['kind']): FileInfo {
    const info = this.stat(path);
    if (info?.kind !== kind) throw new Failure('not-found', `There is no ${kind} at ${path}.`);
    return info;
  }
}
