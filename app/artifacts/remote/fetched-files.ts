import { Failure } from '../../base/failure';
import { isFetchedPath, readablePath } from '../../base/fetched-paths';
import type { Files } from '../../base/ports';
import { endsOfContent } from '../builds/file-ends';
import type { Download } from './downloader';

/** The disk, and beside it the fetched files. Nothing here makes a request. */
export function withFetchedFiles(disk: Files, find: (path: string) => Download | undefined): Files {
  const download = (path: string): Download => {
    const found = find(path);
    if (found) return found;
    throw new Failure('not-found', `${readablePath(path)} has not been fetched.`);
  };
  return {
    stat(path) {
      if (!isFetchedPath(path)) return disk.stat(path);
      const found = find(path);
      return found ? { kind: 'file', size: found.size, version: found.key, realPath: path } : null;
    },
    list: (folder) => (isFetchedPath(folder) ? [] : disk.list(folder)),
    read: (path) => (isFetchedPath(path) ? download(path).read() : disk.read(path)),
    readEnds: (path, length) =>
      isFetchedPath(path)
        ? endsOfContent(download(path).read(), length)
        : disk.readEnds(path, length),
    openRanged: (path) => (isFetchedPath(path) ? null : (disk.openRanged?.(path) ?? null)),
    mount: (archive) => disk.mount(archive),
  };
}
