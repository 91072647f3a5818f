import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import envPaths from 'env-paths';
import { dirname, join } from 'pathe';
import { decode, encode, type Format } from '../../app/api/storage/format';
import { attempt, type Reason } from '../../app/base/failure';
import { errorCode, fileFailure } from '../files/file-errors';
import { absolutePath } from '../files/system-paths';
import { writeAtomically } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';

export const PRIVATE_FILE_MODE = 0o600;
const PRIVATE_FOLDER_MODE = 0o700;
const PROBLEM_TEXTS = { damaged: 'is damaged', newer: 'was written by a newer Mapscope' };

export function homeFolder(): string {
  return absolutePath(process.env.MAPSCOPE_HOME || envPaths('mapscope', { suffix: '' }).data);
}

/**
 * Mapscope's data folder (`MAPSCOPE_HOME`), which holds history and settings. Processes share it
 * without a lock, since each file holds one item and is replaced atomically. A failure to read or
 * write shows a notice, and does not throw.
 */
export class Home {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly reportedMessages = new Set<string>();

  constructor(
    readonly folder: string,
    private readonly notify: (reason: Reason) => void,
  ) {}

  /**
   * Runs changes one at a time, in order, so that a pending write cannot land after history is
   * cleared.
   */
  enqueue<T>(change: () => Promise<T> | T): Promise<T> {
    const result = this.queue.then(change);
    this.queue = result.catch(() => null);
    return result;
  }

  pathOf(name: string): string {
    return join(this.folder, name);
  }

  /** Returns null if the file is missing or cannot be used. */
  read<Data>(name: string, format: Format<Data>): Data | null {
    try {
      return this.readOrSetAside(name, format);
    } catch (error) {
      this.notifyOnce(fileFailure(error, this.pathOf(name)).message);
      return null;
    }
  }

  /** Returns false if the file could not be written. */
  async write<Data>(name: string, format: Format<Data>, data: Data): Promise<boolean> {
    try {
      // A newer Mapscope may have written the file since it was last read. If so, back it up first.
      this.readOrSetAside(name, format);
      this.makeFolder(dirname(name));
      await writeAtomically(this.pathOf(name), encode(format, data), PRIVATE_FILE_MODE);
      return true;
    } catch (error) {
      // Another process cleared the history, which deleted this write's temporary file.
      if (errorCode(error) === 'ENOENT' && existsSync(this.pathOf(dirname(name)))) return true;
      this.notifyOnce(
        `Mapscope cannot keep your work in ${this.folder}: ${causeOfFailedWrite(error)}. What is on screen is safe until you close it.`,
      );
      return false;
    }
  }

  makeFolder(name: string): void {
    mkdirSync(this.pathOf(name), { recursive: true, mode: PRIVATE_FOLDER_MODE });
  }

  /** The names of the files in a folder. */
  list(folder: string): string[] {
    const entries = attempt(() => readdirSync(this.pathOf(folder), { withFileTypes: true }));
    return entries.ok
      ? entries.value.filter((entry) => entry.isFile()).map(({ name }) => name)
      : [];
  }

  remove(name: string): void {
    try {
      rmSync(this.pathOf(name), { force: true });
    } catch (error) {
      if (errorCode(error) === 'ENOTDIR') return;
      this.notifyOnce(`Mapscope cannot delete from ${this.folder}: ${causeOfFailedWrite(error)}.`);
    }
  }

  /**
   * Reads a file. One that is damaged or from a newer Mapscope is renamed, so that it is not
   * overwritten.
   */
  private readOrSetAside<Data>(name: string, format: Format<Data>): Data | null {
    const path = this.pathOf(name);
    try {
      const decoded = decode(format, readFileSync(path, 'utf8'));
      if (decoded.state === 'read') return decoded.data;
      const backupPath = `${path}.set-aside-${Date.now()}-${crypto.randomUUID().slice(0, 4)}`;
      renameSync(path, backupPath);
      const text = `${name} ${PROBLEM_TEXTS[decoded.state]}, so Mapscope goes on without it. It is kept as ${backupPath}.`;
      this.notify({ code: `stored-file-${decoded.state}`, text });
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR'].includes(errorCode(error))) throw error;
    }
    return null;
  }

  private notifyOnce(text: string): void {
    if (this.reportedMessages.has(text)) return;
    this.reportedMessages.add(text);
    this.notify({ code: 'storage-failed', text });
  }
}
