import type { SharedView } from '../../api/views';
import type { Files } from '../../base/ports';
import type { StageContext } from '../lookup/stage';

/** What a shared file or a link holds. Its build may read these files, and no others. */
export interface SharedContent {
  readonly files: Files;
  readonly savedMapOf: NonNullable<StageContext['savedMapOf']>;
  readonly view: SharedView;
}

/** Shared content appears as the folder `ROOT!`, as the content of an archive does. */
export function sharedFolderOf(root: string): string {
  return `${root}!`;
}

/** The disk, and beside it the content of each open shared file and link. */
export function withSharedFiles(
  disk: Files,
  contentAt: (root: string) => SharedContent | undefined,
): Files {
  const filesAt = (path: string): Files => {
    for (let at = path.indexOf('!/'); at !== -1; at = path.indexOf('!/', at + 1)) {
      const content = contentAt(path.slice(0, at));
      if (content) return content.files;
    }
    return disk;
  };
  return {
    stat: (path) => filesAt(path).stat(path),
    list: (folder) => filesAt(`${folder}/`).list(folder),
    read: (path) => filesAt(path).read(path),
    readEnds: (path, length) => filesAt(path).readEnds(path, length),
    openRanged: (path) => filesAt(path).openRanged?.(path) ?? null,
    mount: (archive) => disk.mount(archive),
  };
}
