import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import envPaths from 'env-paths';
import { dirname, join, resolve } from 'pathe';
import { decode, encode, type Format } from '../../app/api/storage/format';
import { attempt, type Reason } from '../../app/base/failure';
import { errorCode, fileFailure } from '../files/file-errors';
import { writeAtomically } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';

const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;
const FAULTS = { damaged: 'is damaged', newer: 'was written by a newer Mapscope' };

export function homeFolder(): string {
  return resolve(process.env.MAPSCOPE_HOME || envPaths('mapscope', { suffix: '' }).data);
}

/**
 * The folder of stored work. Several processes share it with no lock, since each file holds one
 * thing and is replaced whole. A failure here gives a notice, and never stops the person's work.
 */
export class Home {
  private changes: Promise<unknown> = Promise.resolve();
  private readonly told = new Set<string>();

  constructor(
    readonly folder: string,
    private readonly notify: (reason: Reason) => void,
  ) {}

  /** Runs changes one after the other, so that none overtakes the clearing of history. */
  inTurn<T>(change: () => Promise<T> | T): Promise<T> {
    const result = this.changes.then(change);
    this.changes = result.catch(() => null);
    return result;
  }

  pathOf(name: string): string {
    return join(this.folder, name);
  }

  /** Null where there is no usable file. */
  read<Data>(name: string, format: Format<Data>): Data | null {
    try {
      return this.readOrSetAside(name, format);
    } catch (error) {
      this.tellOnce(fileFailure(error, this.pathOf(name)).message);
      return null;
    }
  }

  /** False where it could not be written. */
  async write<Data>(name: string, format: Format<Data>, data: Data): Promise<boolean> {
    try {
      // A newer Mapscope may have written it since it was last read.
      this.readOrSetAside(name, format);
      this.makeFolder(dirname(name));
      await writeAtomically(this.pathOf(name), encode(format, data), PRIVATE_FILE);
      return true;
    } catch (error) {
      // Another process cleared the history, and took the half-written file with it.
      if (errorCode(error) === 'ENOENT' && existsSync(this.pathOf(dirname(name)))) return true;
      this.tellOnce(
        `Mapscope cannot keep your work in ${this.folder}: ${causeOfFailedWrite(error)}. What is on screen is safe until you close it.`,
      );
      return false;
    }
  }

  makeFolder(name: string): void {
    mkdirSync(this.pathOf(name), { recursive: true, mode: PRIVATE_FOLDER });
  }

  /** The names of the files in a folder. */
  list(folder: string): string[] {
    const entries = attempt(() => readdirSync(this.pathOf(folder), { withFileTypes: true }));
    return entries.ok ? entries.value.filter((one) => one.isFile()).map(({ name }) => name) : [];
  }

  remove(name: string): void {
    try {
      rmSync(this.pathOf(name), { force: true });
    } catch (error) {
      if (errorCode(error) === 'ENOTDIR') return;
      this.tellOnce(`Mapscope cannot delete from ${this.folder}: ${causeOfFailedWrite(error)}.`);
    }
  }

  private readOrSetAside<Data>(name: string, format: Format<Data>): Data | null {
    const path = this.pathOf(name);
    try {
      const decoded = decode(format, readFileSync(path, 'utf8'));
      if (decoded.state === 'read') return decoded.data;
      const aside = `${path}.set-aside-${Date.now()}-${crypto.randomUUID().slice(0, 4)}`;
      renameSync(path, aside);
      const text = `${name} ${FAULTS[decoded.state]}, so Mapscope goes on without it. It is kept as ${aside}.`;
      this.notify({ code: `stored-file-${decoded.state}`, text });
    } catch (error) {
      if (!['ENOENT', 'ENOTDIR'].includes(errorCode(error))) throw error;
    }
    return null;
  }

  private tellOnce(text: string): void {
    if (this.told.has(text)) return;
    this.told.add(text);
    this.notify({ code: 'storage-failed', text });
  }
}
