import {
  app,
  type BrowserWindow,
  dialog,
  type OpenDialogOptions,
  type SaveDialogOptions,
} from 'electron';
import { join } from 'pathe';
import { parentOf } from '../../app/base/resolve-path';
import { absolutePath, systemPath } from '../files/system-paths';
import type { History } from '../storage/history';

/** Dialogs with the same purpose start in the same folder. The names are stored. */
type Purpose = 'builds' | 'sources' | 'exports' | 'known-bugs';

/** Where a dialog starts: in a given folder, or else where the last one for a purpose ended. */
type Start = { readonly folder: string } | { readonly purpose: Purpose };

/**
 * The native open and save dialogs. From Electron 43, they start in Downloads unless they are given
 * a folder, so the last one is remembered here.
 */
export class FileDialogs {
  /** The choices since launch, which apply even while history is off. */
  private readonly lastFolders: Record<string, string> = {};

  constructor(
    private readonly window: BrowserWindow,
    private readonly history: Pick<History, 'dialogFolders' | 'record'>,
  ) {}

  /** Returns no paths if the user cancels. */
  async open(start: Start, options: OpenDialogOptions): Promise<string[]> {
    const folder = this.folderFor(start);
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      ...options,
      ...(folder && { defaultPath: systemPath(folder) }),
    });
    if (filePaths[0]) this.remember(start, filePaths[0]);
    return filePaths;
  }

  /** Returns null if the user cancels. */
  async save(start: Start, name: string, options: SaveDialogOptions): Promise<string | null> {
    const folder = this.folderFor(start) ?? app.getPath('downloads');
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      ...options,
      defaultPath: systemPath(join(folder, name)),
    });
    if (canceled || !filePath) return null;
    this.remember(start, filePath);
    return filePath;
  }

  private folderFor(start: Start): string | undefined {
    if ('folder' in start) return start.folder;
    return this.lastFolders[start.purpose] ?? this.history.dialogFolders.read()?.[start.purpose];
  }

  private remember(start: Start, chosen: string): void {
    if ('folder' in start) return;
    const folder = parentOf(absolutePath(chosen));
    this.lastFolders[start.purpose] = folder;
    const stored = this.history.dialogFolders;
    this.history.record(() => stored.write({ ...stored.read(), [start.purpose]: folder }));
  }
}
