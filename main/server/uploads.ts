import { createWriteStream, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { dirname, join } from 'pathe';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { lazy } from '../../app/base/support/lazy';
import { fileFailure } from '../files/file-errors';
import { capped } from '../files/read-stream';

/** A browser gives a dropped file's content and never its path, so it is kept here until exit. */
export class Uploads {
  private readonly root = lazy(() => {
    const folder = mkdtempSync(join(tmpdir(), 'mapscope-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  });

  /** Where an upload of this relative name is kept. */
  pathOf(name: string): string {
    const parts = name.split('/');
    const isPlain = (part: string): boolean => !/^\.{0,2}$|[\\:\0]/.test(part);
    if (parts.length < 2 || !parts.every(isPlain)) {
      throw new Failure(
        'bad-request',
        `${JSON.stringify(name)} cannot be the name of a dropped file.`,
      );
    }
    return join(this.root(), ...parts);
  }

  async save(name: string, content: Readable): Promise<void> {
    const path = this.pathOf(name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      await pipeline(capped(content, name, LIMITS.fileBytes), createWriteStream(path));
    } catch (error) {
      rmSync(path, { force: true });
      throw fileFailure(error, name);
    }
  }
}
