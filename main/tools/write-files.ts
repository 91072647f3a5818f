import { lstatSync, readFileSync, statSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { dirname } from 'pathe';
import { attempt, Failure } from '../../app/base/failure';
import { isInside } from '../../app/base/text/paths';
import type { OutputFile } from '../../app/tools/outcome';
import { realPathOf } from '../files/access';
import { notAFile } from '../files/file-errors';
import { absolutePath } from '../files/system-paths';
import { writeAtomicallySync } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';

export interface WriteRules {
  /** Files that must not be overwritten, even through a link or another path. */
  readonly inputs: Iterable<string>;
  /**
   * Files that this command has already written. They cannot change, so no map is shifted twice.
   */
  readonly alreadyWritten: readonly string[];
  readonly replaces: boolean;
  /** Set when the file names come from a map. No link below this folder is followed. */
  readonly confinedTo: string | null;
}

/**
 * The device and inode, which are the same for every path to one file. Null if there is no file.
 */
function fileIdOf(path: string): string | null {
  const stats = attempt(() => statSync(path, { bigint: true }));
  return stats.ok ? `${stats.value.dev}:${stats.value.ino}` : null;
}

function refuseLinks(path: string, folder: string): void {
  for (
    let ancestor = path;
    ancestor !== folder && isInside(ancestor, folder);
    ancestor = dirname(ancestor)
  ) {
    const stats = attempt(() => lstatSync(ancestor));
    if (!stats.ok) continue;
    if (stats.value.isSymbolicLink()) {
      const text = `${ancestor} is a link, which may lead out of the folder. Nothing was written: choose an empty folder.`;
      throw new Failure('output-is-link', text);
    }
    if (ancestor !== path && !stats.value.isDirectory()) {
      const text = `${ancestor} is a file, and a folder is needed there. Nothing was written: choose an empty folder.`;
      throw new Failure('not-a-folder', text);
    }
  }
}

function refuseOverwrite(
  path: string,
  inputs: ReadonlySet<string | null>,
  replaces: boolean,
): void {
  if (!attempt(() => lstatSync(path)).ok) return;
  const fileId = fileIdOf(path);
  if (fileId !== null && inputs.has(fileId)) {
    const text = `${path} is an input, so nothing was written. Choose another output.`;
    throw new Failure('output-is-input', text);
  }
  const stats = fileId === null ? null : statSync(path);
  if (stats?.isDirectory()) throw notAFile(path);
  if (stats && !stats.isFile())
    throw new Failure('not-a-file', `${path} is a device or a pipe, and a file is needed here.`);
  if (!replaces) {
    const text = `${path} exists already, so nothing was written. Choose another output.`;
    throw new Failure('output-exists', text);
  }
}

/**
 * Refuses to write outside the folders of the named inputs. Otherwise an untrusted bundle could use
 * its `sourceMappingURL` to choose which file is overwritten in place.
 */
export function refuseOutsideInputFolders(
  files: readonly OutputFile[],
  inputPaths: readonly string[],
): void {
  const real = (path: string): string => {
    const found = attempt(() => realPathOf(path));
    return found.ok ? found.value : absolutePath(path);
  };
  const folders = inputPaths.flatMap((path) => [dirname(real(path)), real(dirname(path))]);
  for (const path of files.map((file) => real(file.path))) {
    if (folders.some((folder) => isInside(path, folder))) continue;
    const text = `${path} lies outside the folder of the input, so nothing was written. Choose an output file, or give that file as the input.`;
    throw new Failure('output-elsewhere', text);
  }
}

function refuseSecondWrite({ path, text }: OutputFile): void {
  if (readFileSync(path, 'utf8') === text) return;
  const message = `${path} was just written for an earlier input, so nothing was written for this one.`;
  throw new Failure('output-repeated', message);
}

/** Compresses the text if the path ends in `.gz` or `.br`. */
function compressedIfNeeded({ path, text }: OutputFile): Uint8Array | string {
  if (/\.gz$/i.test(path)) return gzipSync(text);
  return /\.br$/i.test(path) ? brotliCompressSync(text) : text;
}

/** Checks every path before it writes any file. Each file appears whole or not at all. */
export function writeFiles(files: readonly OutputFile[], rules: WriteRules): void {
  const { confinedTo, replaces } = rules;
  const inputs = new Set([...rules.inputs].map(fileIdOf));
  const alreadyWritten = new Set(rules.alreadyWritten.flatMap((path) => fileIdOf(path) ?? []));
  for (const file of files) {
    if (confinedTo !== null) refuseLinks(file.path, confinedTo);
    if (alreadyWritten.has(fileIdOf(file.path) ?? '')) refuseSecondWrite(file);
    else refuseOverwrite(file.path, inputs, replaces);
  }
  for (const [index, file] of files.entries()) {
    try {
      if (confinedTo === null)
        writeAtomicallySync(file.path, compressedIfNeeded(file), { flush: true });
      else writeAtomicallySync(file.path, file.text, { flush: false });
    } catch (error) {
      const cause = causeOfFailedWrite(error);
      const progress =
        index > 0 ? ` ${index} of ${files.length} files were written before it.` : '';
      throw new Failure('unwritable', `${file.path} could not be written: ${cause}.${progress}`);
    }
  }
}
