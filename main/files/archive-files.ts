import type { IZipEntry, ZipTextDecoder } from 'adm-zip';
import { LIMITS } from '../../app/api/limits';
import { endsOfContent } from '../../app/builds/file-ends';
import { Failure } from '../../app/failure';
import type { FileEnds, FileInfo, Files, FolderEntry } from '../../app/ports';
import { remember } from '../../app/support/lazy';
import { tooLarge } from '../../app/too-large';

import { decompress } from './decompress';
import type { DiskFiles } from './disk-files';

/** `a.zip!` is the folder that `a.zip` is mounted as. */
const MOUNT_MARK = '!';

interface Archive {
  readonly version: string;
  /** By path below the mount, each with a leading slash. The top folder is the empty path. */
  readonly files: Map<string, IZipEntry>;
  readonly folders: Map<string, Map<string, FolderEntry['kind']>>;
}

function indexEntries(entries: readonly IZipEntry[], version: string): Archive {
  const archive: Archive = { version, files: new Map(), folders: new Map([['', new Map()]]) };
  for (const entry of entries.filter(({ isDirectory }) => !isDirectory)) {
    // Nothing is written to disk, and an entry cannot climb out of its mount either.
    const parts = entry.entryName.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));
    let path = '';
    for (const [depth, part] of parts.entries()) {
      remember(archive.folders, path, () => new Map()).set(
        part,
        depth === parts.length - 1 ? 'file' : 'folder',
      );
      path += `/${part}`;
    }
    archive.files.set(path, entry);
  }
  return archive;
}

/** Depth is checked as names are read, since the library makes an entry for every folder in one. */
function namesOf(archive: string): ZipTextDecoder {
  return {
    encode: (name) => Buffer.from(name),
    decode: (bytes) => {
      const name = bytes.toString();
      if (name.split(/[/\\]/).length <= LIMITS.archiveDepth) return name;
      const text = `The folders in ${archive} nest deeper than the limit of ${LIMITS.archiveDepth}.`;
      throw new Failure('too-deep', text);
    },
  };
}

function damaged(path: string, error: unknown): Failure {
  const detail = error instanceof Error ? error.message.replace('ADM-ZIP: ', '') : String(error);
  return new Failure(
    'invalid-archive',
    `${path} cannot be unpacked: ${detail}. Download it again.`,
  );
}

/** The disk, with mounted zip archives as folders. They are held in memory, still packed. */
export class ArchiveFiles implements Files {
  private readonly mounts = new Map<string, Archive>();

  constructor(private readonly disk: DiskFiles) {}

  async mount(path: string): Promise<string> {
    const version = this.disk.stat(path)?.version ?? '';
    const folder = path + MOUNT_MARK;
    if (this.mounts.get(folder)?.version === version) return folder;
    const { default: AdmZip } = await import('adm-zip');
    const bytes = this.disk.readRaw(path);
    try {
      const entries = new AdmZip(bytes, { decoder: namesOf(path) }).getEntries();
      const declared = entries.reduce((sum, { header }) => sum + header.size, 0);
      if (declared > LIMITS.archiveBytes) throw tooLarge(`${path}, unpacked,`, LIMITS.archiveBytes);
      this.mounts.set(folder, indexEntries(entries, version));
    } catch (error) {
      throw error instanceof Failure ? error : damaged(path, error);
    }
    return folder;
  }

  /** Frees the archives that may no longer be read. */
  keepOnly(isAllowed: (archive: string) => boolean): void {
    for (const folder of this.mounts.keys()) {
      if (!isAllowed(folder.slice(0, -MOUNT_MARK.length))) this.mounts.delete(folder);
    }
  }

  stat(path: string): FileInfo | null {
    const [archive, inner] = this.resolve(path);
    if (!archive) return this.disk.stat(path);
    const file = archive.files.get(inner);
    if (!file && !archive.folders.has(inner)) return null;
    return {
      kind: file ? 'file' : 'folder',
      size: file?.header.size ?? 0,
      version: archive.version,
      realPath: path,
    };
  }

  list(folder: string): FolderEntry[] {
    const [archive, inner] = this.resolve(folder);
    if (!archive) return this.disk.list(folder);
    return [...(archive.folders.get(inner) ?? [])].map(([name, kind]) => ({ name, kind }));
  }

  read(path: string): Uint8Array {
    const [archive, inner] = this.resolve(path);
    if (!archive) return this.disk.read(path);
    const file = archive.files.get(inner);
    if (!file) throw new Failure('not-found', `There is no file at ${path}.`);
    // The library stops unpacking at the size that an entry declares.
    if (file.header.size > LIMITS.fileBytes) throw tooLarge(`${path}, unpacked,`, LIMITS.fileBytes);
    try {
      return file.header.size === 0 ? new Uint8Array() : decompress(path, file.getData());
    } catch (error) {
      throw error instanceof Failure ? error : damaged(path, error);
    }
  }

  readEnds(path: string, length: number): FileEnds {
    if (!this.resolve(path)[0]) return this.disk.readEnds(path, length);
    return endsOfContent(this.read(path), length);
  }

  private resolve(path: string): [Archive | undefined, inner: string] {
    for (let at = path.indexOf(MOUNT_MARK); at !== -1; at = path.indexOf(MOUNT_MARK, at + 1)) {
      const archive = this.mounts.get(path.slice(0, at + 1));
      if (archive) return [archive, path.slice(at + 1)];
    }
    return [undefined, path];
  }
}
