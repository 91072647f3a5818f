import { readFileSync, statSync } from 'node:fs';
import { join } from 'pathe';
import type { FolderTarget } from '../../app/artifacts/remote/fetch-policy';
import { attempt, Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { displayUrl } from '../../app/base/web-url';
import { isCodeIn, realPathOf } from '../files/access';
import { withFileErrors } from '../files/file-errors';
import { tooLargeToFetch } from './http-failures';

/**
 * Reads a URL that is rewritten to a folder. The URL comes from an untrusted report, so only code
 * and maps inside the folder are read, also after links are resolved.
 */
export function readFromFolder({ url, folder, names }: FolderTarget): Uint8Array {
  const path = join(folder, ...names);
  const refuse = (): Failure =>
    new Failure(
      'fetch-outside-folder',
      `${displayUrl(url)} was not read, since it does not lead to a source file or map inside ${folder}. If you trust it, open the file.`,
    );
  if (!isCodeIn(join(folder), path)) throw refuse();
  const real = attempt(() => realPathOf(path));
  if (real.ok && !isCodeIn(realPathOf(folder), real.value)) throw refuse();
  const stats = real.ok ? withFileErrors(path, () => statSync(real.value)) : null;
  if (!real.ok || !stats?.isFile()) {
    const text = `${displayUrl(url)} is rewritten to ${path}, and no file is there. Put it there, or change the rewrite.`;
    throw new Failure('fetch-not-found', text);
  }
  if (stats.size > LIMITS.downloadBytes) throw tooLargeToFetch(path);
  return withFileErrors(path, () => readFileSync(real.value));
}
