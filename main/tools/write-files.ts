import { lstatSync, readFileSync, statSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { dirname, resolve } from 'pathe';
import { attempt, Failure } from '../../app/base/failure';
import { isInside } from '../../app/base/text/paths';
import type { OutputFile } from '../../app/tools/outcome';
import { realPathOf } from '../files/access';
import { notAFile } from '../files/file-errors';
import { writeAtomicallyNow } from '../files/write-atomically';
import { causeOfFailedWrite } from '../files/write-failure';

export interface WriteRules {
  /** Files that must stay as they are, by whatever path they are reached. */
  readonly inputs: Iterable<string>;
  /** Results of the same command. They are never replaced, so no map is shifted twice. */
  readonly earlier: readonly string[];
  readonly replaces: boolean;
  /** For names that came from a map: no link below this folder is followed. */
  readonly confinedTo: string | null;
}

function identityOf(path: string): string | null {
  const stats = attempt(() => statSync(path, { bigint: true }));
  return stats.ok ? `${stats.value.dev}:${stats.value.ino}` : null;
}

function refuseLinks(path: string, folder: string): void {
  for (let step = path; step !== folder && isInside(step, folder); step = dirname(step)) {
    const stats = attempt(() => lstatSync(step));
    if (!stats.ok) continue;
    if (stats.value.isSymbolicLink()) {
      const text = `${step} is a link, which may lead out of the folder. Nothing was written: choose an empty folder.`;
      throw new Failure('output-is-link', text);
    }
    if (step !== path && !stats.value.isDirectory()) {
      const text = `${step} is a file, and a folder is needed there. Nothing was written: choose an empty folder.`;
      throw new Failure('not-a-folder', text);
    }
  }
}

function refuseTaken(path: string, inputs: ReadonlySet<string | null>, replaces: boolean): void {
  if (!attempt(() => lstatSync(path)).ok) return;
  const identity = identityOf(path);
  if (identity !== null && inputs.has(identity)) {
    const text = `${path} is an input, so nothing was written. Choose another output.`;
    throw new Failure('output-is-input', text);
  }
  const stats = identity === null ? null : statSync(path);
  if (stats?.isDirectory()) throw notAFile(path);
  if (stats && !stats.isFile())
    throw new Failure('not-a-file', `${path} is a device or a pipe, and a file is needed here.`);
  if (!replaces) {
    const text = `${path} exists already, so nothing was written. Choose another output.`;
    throw new Failure('output-exists', text);
  }
}

/** A bundle says where its map is, and so would choose which file is replaced in place. */
export function refuseElsewhere(files: readonly OutputFile[], named: readonly string[]): void {
  const real = (path: string): string => {
    const found = attempt(() => realPathOf(path));
    return found.ok ? found.value : resolve(path);
  };
  const folders = named.flatMap((path) => [dirname(real(path)), real(dirname(path))]);
  for (const path of files.map((file) => real(file.path))) {
    if (folders.some((folder) => isInside(path, folder))) continue;
    const text = `${path} lies outside the folder of the input, so nothing was written. Choose an output, or that file as the input.`;
    throw new Failure('output-elsewhere', text);
  }
}

function refuseChange({ path, text }: OutputFile): void {
  if (readFileSync(path, 'utf8') === text) return;
  const why = `${path} was just written for an earlier input, so nothing was written for this one.`;
  throw new Failure('output-repeated', why);
}

/** A map that came from `app.js.map.gz` goes back as gzip. */
function packed({ path, text }: OutputFile): Uint8Array | string {
  if (/\.gz$/i.test(path)) return gzipSync(text);
  return /\.br$/i.test(path) ? brotliCompressSync(text) : text;
}

/** Checks every path before it writes any file. Each file appears whole or not at all. */
export function writeFiles(files: readonly OutputFile[], rules: WriteRules): void {
  const { confinedTo, replaces } = rules;
  const inputs = new Set([...rules.inputs].map(identityOf));
  const earlier = new Set(rules.earlier.flatMap((path) => identityOf(path) ?? []));
  for (const file of files) {
    if (confinedTo !== null) refuseLinks(file.path, confinedTo);
    if (earlier.has(identityOf(file.path) ?? '')) refuseChange(file);
    else refuseTaken(file.path, inputs, replaces);
  }
  for (const [index, file] of files.entries()) {
    try {
      if (confinedTo === null) writeAtomicallyNow(file.path, packed(file), { flush: true });
      else writeAtomicallyNow(file.path, file.text, { flush: false });
    } catch (error) {
      const cause = causeOfFailedWrite(error);
      const before = index > 0 ? ` ${index} of ${files.length} files were written before it.` : '';
      throw new Failure('unwritable', `${file.path} could not be written: ${cause}.${before}`);
    }
  }
}
