import { createWriteStream, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { dirname, join } from 'pathe';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { lazy } from '../../app/base/support/lazy';
import { fileFailure } from '../files/file-errors';
import { limitedChunks } from '../files/read-stream';

/** Matches a path segment that is empty, `.` or `..`, or that has a backslash, colon or NUL. */
const UNSAFE_SEGMENT = /^\.{0,2}$|[\\:\0]/;

/**
 * A browser sends a dropped file's content but not its path, so the file is stored in a temporary
 * folder until the process exits.
 */
export class Uploads {
  private readonly root = lazy(() => {
    const folder = mkdtempSync(join(tmpdir(), 'mapscope-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  });

  /** Where an upload is stored. `name` is a relative path with at least one folder. */
  pathOf(name: string): string {
    const parts = name.split('/');
    if (parts.length < 2 || parts.some((part) => UNSAFE_SEGMENT.test(part))) {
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
      await pipeline(limitedChunks(content, name, LIMITS.fileBytes), createWriteStream(path));
    } catch (error) {
      rmSync(path, { force: true });
      throw fileFailure(error, name);
    }
  }
}
