import { readFileSync, statSync } from 'node:fs';
import type { BugEdit, BugRecord } from '../../app/api/known-bugs';
import { parseKnownBugs, withBugEdit } from '../../app/api/storage/known-bugs-file';
import { attempt, Failure } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { notAFile, withFileErrors } from '../files/file-errors';

/** Refuses bytes that are not UTF-8, because a save would replace them. */
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function readContent(path: string): string {
  const bytes = withFileErrors(path, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw notAFile(path);
    if (stats.size > KEPT.knownBugsBytes) throw tooLarge(path, KEPT.knownBugsBytes);
    return readFileSync(path);
  });
  const content = attempt(() => utf8.decode(bytes));
  if (content.ok) return content.value;
  const lines = bytes.toString().split('\n');
  const line = lines.findIndex((each) => each.includes('\uFFFD')) + 1;
  throw new Failure('bad-known-bugs', `Line ${line} of ${path} is not UTF-8. Save it as UTF-8.`);
}

export function readKnownBugs(path: string): BugRecord[] {
  return parseKnownBugs(readContent(path), path);
}

/** Starts from the file as it is now, so that changes made elsewhere are kept. */
export function contentAfterEdit(path: string, edit: BugEdit): string {
  const content = withBugEdit(readContent(path), path, edit, new Date().toISOString());
  if (Buffer.byteLength(content) > KEPT.knownBugsBytes) throw tooLarge(path, KEPT.knownBugsBytes);
  return content;
}
