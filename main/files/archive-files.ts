import { endsOfContent } from '../../app/artifacts/builds/file-ends';
import { Failure } from '../../app/base/failure';
import type { FileEnds, FileInfo, Files, FolderEntry, RangedFile } from '../../app/base/ports';
import { getOrCompute, lazy } from '../../app/base/support/lazy';
import type { DiskFiles } from './disk-files';

/** `a.zip!` is the folder that `a.zip` is mounted as. */
const MOUNT_MARK = '!';

/** A mounted archive. Paths are relative to it and start with a slash. Its top folder is `''`. */
interface Mount {
  readonly version: string;
  readonly sizes: ReadonlyMap<string, number>;
  readonly folders: ReadonlyMap<string, ReadonlyMap<string, FolderEntry['kind']>>;
  read(inner: string): Uint8Array;
  close(): void;
}

function foldersOf(paths: Iterable<string>): Mount['folders'] {
  const folders = new Map<string, Map<string, FolderEntry['kind']>>([['', new Map()]]);
  for (const path of paths) {
    const parts = path.split('/').slice(1);
    let folder = '';
    for (const [depth, part] of parts.entries()) {
      const kind = depth === parts.length - 1 ? 'file' : 'folder';
      getOrCompute(folders, folder, () => new Map()).set(part, kind);
      folder += `/${part}`;
    }
  }
  return folders;
}

/** The disk, with mounted zip archives as folders. */
export class ArchiveFiles implements Files {
  /** By the path of the archive. */
  private readonly mounts = new Map<string, Mount>();
  /** Imported when the first archive is opened, so that other runs do not load the zip library. */
  private readonly archives = lazy(async () => {
    const { ZipArchiveCache } = await import('./zip-archive-cache');
    return new ZipArchiveCache(this.disk);
  });

  constructor(private readonly disk: DiskFiles) {}

  async mount(archive: string): Promise<string> {
    const archives = await this.archives();
    const version = this.disk.stat(archive)?.version ?? '';
    const folder = archive + MOUNT_MARK;
    if (this.mounts.get(archive)?.version === version) return folder;
    const sizes = archives.open(archive);
    this.mounts.set(archive, {
      version,
      sizes,
      folders: foldersOf(sizes.keys()),
      read: (inner) => archives.read(archive, version, inner, folder + inner),
      close: () => archives.close(archive),
    });
    return folder;
  }

  /** Frees the archives that may no longer be read. */
  keepOnly(isAllowed: (archive: string) => boolean): void {
    for (const [archive, mount] of this.mounts) {
      if (isAllowed(archive)) continue;
      mount.close();
      this.mounts.delete(archive);
    }
  }

  stat(path: string): FileInfo | null {
    const [mount, inner] = this.resolve(path);
    if (!mount) return this.disk.stat(path);
    const size = mount.sizes.get(inner);
    if (size === undefined && !mount.folders.has(inner)) return null;
    const kind = size === undefined ? 'folder' : 'file';
    return { kind, size: size ?? 0, version: mount.version, realPath: path };
  }

  list(folder: string): FolderEntry[] {
    const [mount, inner] = this.resolve(folder);
    if (!mount) return this.disk.list(folder);
    return [...(mount.folders.get(inner) ?? [])].map(([name, kind]) => ({ name, kind }));
  }

  read(path: string): Uint8Array {
    const [mount, inner] = this.resolve(path);
    if (!mount) return this.disk.read(path);
    if (!mount.sizes.has(inner)) throw new Failure('not-found', `There is no file at ${path}.`);
    return mount.read(inner);
  }

  readEnds(path: string, length: number): FileEnds {
    if (!this.resolve(path)[0]) return this.disk.readEnds(path, length);
    return endsOfContent(this.read(path), length);
  }

  openRanged(path: string): RangedFile | null {
    return this.resolve(path)[0] ? null : this.disk.openRanged(path);
  }

  private resolve(path: string): [Mount | undefined, inner: string] {
    for (let at = path.indexOf(MOUNT_MARK); at !== -1; at = path.indexOf(MOUNT_MARK, at + 1)) {
      const mount = this.mounts.get(path.slice(0, at));
      if (mount) return [mount, path.slice(at + 1)];
    }
    return [undefined, path];
  }
}
