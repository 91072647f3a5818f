import {
  closeSync,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { join } from 'pathe';
import { endsOfContent } from '../../app/artifacts/builds/file-ends';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import type { FileEnds, FileInfo, Files, FolderEntry, RangedFile } from '../../app/base/ports';
import { resolve } from '../../app/base/resolve-path';
import { isUtf16 } from '../../app/base/text/encoding';
import { tooLarge } from '../../app/base/too-large';
import type { IndexCache } from '../cache/index-cache';
import { RangedDiskFile, versionOf } from '../cache/ranged-disk-file';
import { type Access, realPathOf } from './access';
import { decompress, mayBeCompressed } from './decompress';
import { notAFile, withFileErrors } from './file-errors';
import { linksToNetwork } from './network-links';

/** A file up to this size is read and indexed in a few milliseconds. */
const READ_WHOLE_BYTES = 1024 * 1024;
/** File times can be this coarse, so a file changed this recently could change again unnoticed. */
export const FILE_TIME_STEP_MILLISECONDS = 2000;
const SNIFFED_BYTES = 64;

function outsideFailure(path: string): Failure {
  return new Failure('outside', `${path} is outside the opened folders, so it was not read.`);
}

function readEndsOf(path: string, size: number, length: number): FileEnds {
  const file = openSync(path, 'r');
  const readAt = (start: number): Uint8Array => {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(file, buffer, 0, length, start));
  };
  try {
    const head = readAt(0);
    return { head, tail: size > length ? readAt(size - length) : head };
  } finally {
    closeSync(file);
  }
}

/** The local disk, as far as `access` allows. */
export class DiskFiles implements Omit<Files, 'mount'> {
  constructor(
    private readonly access: Pick<Access, 'allows' | 'leadsToOpened'>,
    private readonly indexCache: IndexCache | null = null,
  ) {}

  stat(path: string): FileInfo | null {
    // Check before any file system call: even `stat` on a network path contacts that host.
    const absolute = resolve(path);
    if (!this.access.allows(absolute)) throw outsideFailure(path);
    return withFileErrors(path, () => {
      if (this.linksToNetwork(absolute))
        throw outsideFailure(`${path}, a link to another machine,`);
      const stats = statSync(absolute, { throwIfNoEntry: false });
      if (!stats || !(stats.isFile() || stats.isDirectory())) return null;
      const realPath = realPathOf(absolute);
      if (!this.access.allows(realPath)) throw outsideFailure(`${path}, a link to ${realPath},`);
      return {
        kind: stats.isFile() ? 'file' : 'folder',
        size: stats.size,
        version: versionOf(stats),
        realPath,
      };
    });
  }

  list(folder: string): FolderEntry[] {
    const { realPath } = this.find(folder, 'folder');
    const entries = withFileErrors(folder, () => readdirSync(realPath, { withFileTypes: true }));
    return entries
      .flatMap((entry) => {
        const kind = this.kindOf(join(realPath, entry.name), entry);
        return kind ? [{ name: entry.name, kind }] : [];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  read(path: string): Uint8Array {
    return decompress(path, this.readRaw(path));
  }

  readRaw(path: string): Buffer {
    const { realPath, size } = this.find(path, 'file');
    if (size > LIMITS.fileBytes) throw tooLarge(path, LIMITS.fileBytes);
    return withFileErrors(path, () => readFileSync(realPath));
  }

  openRanged(path: string): RangedFile | null {
    const info = this.find(path, 'file');
    if (info.size <= READ_WHOLE_BYTES || info.size > LIMITS.fileBytes) return null;
    const { ctimeMs } = withFileErrors(path, () => statSync(info.realPath));
    if (Date.now() - ctimeMs < FILE_TIME_STEP_MILLISECONDS) return null;
    const file = new RangedDiskFile(info, this.indexCache);
    return mayBeCompressed(path, file.subarray(0, SNIFFED_BYTES)) ? null : file;
  }

  readEnds(path: string, length: number): FileEnds {
    const { realPath, size } = this.find(path, 'file');
    const ends = withFileErrors(path, () => readEndsOf(realPath, size, Math.min(length, size)));
    // The end of a compressed or UTF-16 file cannot be decoded alone, so such a file is read whole.
    if (!mayBeCompressed(path, ends.head) && !isUtf16(ends.head)) return ends;
    return endsOfContent(this.read(path), length);
  }

  private kindOf(path: string, entry: Dirent): FolderEntry['kind'] | null {
    try {
      if (entry.isSymbolicLink() && this.linksToNetwork(path)) return null;
      const target = entry.isSymbolicLink() ? statSync(path) : entry;
      return target.isDirectory() ? 'folder' : target.isFile() ? 'file' : null;
    } catch {
      return null; // A broken link.
    }
  }

  private linksToNetwork(path: string): boolean {
    return linksToNetwork(path, (ancestor) => this.access.leadsToOpened(ancestor));
  }

  private find(path: string, kind: FileInfo['kind']): FileInfo {
    const info = this.stat(path);
    if (info?.kind === 'folder' && kind === 'file') throw notAFile(path);
    if (info?.kind !== kind) throw new Failure('not-found', `There is no ${kind} at ${path}.`);
    return info;
  }
}
