import { join } from 'pathe';
import { attemptAsync, type Reason } from '../../../base/failure';
import type { Files, FolderEntry } from '../../../base/ports';
import { isArchiveName, withoutCompression } from '../file-kinds';

/** Reports progress after each unit of work. Throws if the user has cancelled. */
export type OnProgress = (done: number, total: number | null) => Promise<void> | undefined;

function hasInstalledPackages(names: ReadonlySet<string>): boolean {
  return names.has('node_modules') && names.has('package.json');
}

function isWorthIndexing({ name }: FolderEntry, names: ReadonlySet<string>): boolean {
  const isInstalledPackages = name === 'node_modules' && hasInstalledPackages(names);
  const isCompressedCopy = withoutCompression(name) !== name && names.has(withoutCompression(name));
  return !(name === '.git' || name === '__MACOSX' || isInstalledPackages || isCompressedCopy);
}

/**
 * Lists the files below a folder, including those in archives. An unreadable folder or archive is
 * recorded and skipped.
 */
export class FolderWalk {
  readonly paths: string[] = [];
  /** The folders on disk that were entered. */
  readonly folders: string[] = [];
  /** The `node_modules` folders, which are not entered. */
  readonly packageFolders: string[] = [];
  readonly skipped: Reason[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly files: Files,
    private readonly onProgress: OnProgress,
  ) {}

  async archive(path: string): Promise<void> {
    await this.folder(await this.files.mount(path), true);
  }

  async folder(path: string, isInArchive = false): Promise<void> {
    const realPath = this.files.stat(path)?.realPath;
    // A symbolic link may point to a parent folder, which would loop forever.
    if (realPath === undefined || this.seen.has(realPath)) return;
    this.seen.add(realPath);
    if (!isInArchive) this.folders.push(path);

    const entries = this.files.list(path);
    const names = new Set(entries.map(({ name }) => name));
    if (hasInstalledPackages(names)) this.packageFolders.push(join(path, 'node_modules'));
    for (const entry of entries.filter((each) => isWorthIndexing(each, names))) {
      const child = `${path.replace(/\/$/, '')}/${entry.name}`;
      if (entry.kind === 'folder') await this.enterOrSkip(() => this.folder(child, isInArchive));
      else if (isArchiveName(child) && !isInArchive)
        await this.enterOrSkip(() => this.archive(child));
      else this.paths.push(child);
    }
  }

  private async enterOrSkip(enter: () => Promise<void>): Promise<void> {
    await this.onProgress(this.paths.length, null);
    const entered = await attemptAsync(enter);
    if (entered.ok) return;
    // If the failure was a cancellation, this call throws it again instead of recording it.
    await this.onProgress(this.paths.length, null);
    this.skipped.push(entered.error);
  }
}
