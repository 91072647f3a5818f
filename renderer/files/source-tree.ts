import type { SourceRef } from '../../app/api/report';
import { compareNaturally } from '../../app/base/text/natural-order';

export interface SourceFile {
  readonly name: string;
  readonly source: SourceRef;
}

export interface SourceFolder {
  /** A chain of folders with one child each is joined into one name, such as `src/cart`. */
  readonly name: string;
  readonly folders: readonly SourceFolder[];
  readonly files: readonly SourceFile[];
  /** How many sources are in it, at any depth. */
  readonly count: number;
}

interface SourcePath {
  readonly parts: readonly string[];
  readonly source: SourceRef;
}

/** A map can name a path of any depth. Folders deeper than this become part of the file's name. */
const MAX_DEPTH = 40;

function byName(a: { name: string }, b: { name: string }): number {
  return compareNaturally(a.name, b.name);
}

/**
 * Splits a path into folders and a file name. A slash in a query, as in `App.vue?loader=a/b`, does
 * not split it.
 */
function splitPath(path: string): string[] {
  const query = path.includes('?') ? path.slice(path.indexOf('?')) : '';
  const parts = path
    .slice(0, path.length - query.length)
    .split('/')
    .filter(Boolean);
  const folders = parts.slice(0, Math.min(parts.length - 1, MAX_DEPTH));
  return [...folders, parts.slice(folders.length).join('/') + query || path];
}

function compact(folder: SourceFolder): SourceFolder {
  const [only, ...others] = folder.folders;
  if (!only || others.length > 0 || folder.files.length > 0) return folder;
  return { ...only, name: `${folder.name}/${only.name}` };
}

function toFolder(name: string, entries: readonly SourcePath[], depth: number): SourceFolder {
  const files: SourceFile[] = [];
  const groups = new Map<string, SourcePath[]>();
  for (const entry of entries) {
    const part = entry.parts[depth] ?? '';
    if (depth === entry.parts.length - 1) files.push({ name: part, source: entry.source });
    else if (groups.has(part)) groups.get(part)?.push(entry);
    else groups.set(part, [entry]);
  }
  const folders = [...groups].map(([part, group]) => compact(toFolder(part, group, depth + 1)));
  return { name, folders: folders.sort(byName), files: files.sort(byName), count: entries.length };
}

function treeOf(name: string, sources: readonly SourceRef[]): SourceFolder {
  const entries = sources.map((source) => ({ parts: splitPath(source.displayName), source }));
  return toFolder(name, entries, 0);
}

export interface SourceTree {
  readonly own: SourceFolder;
  readonly libraries: SourceFolder;
}

export function sourceTree(sources: readonly SourceRef[]): SourceTree {
  return {
    own: treeOf(
      '',
      sources.filter(({ isLibrary }) => !isLibrary),
    ),
    libraries: treeOf(
      'Libraries',
      sources.filter(({ isLibrary }) => isLibrary),
    ),
  };
}

/** The folders that lead from `folder` to a source. Null if the source is not inside it. */
export function foldersTo(folder: SourceFolder, key: string): SourceFolder[] | null {
  if (folder.files.some(({ source }) => source.key === key)) return [folder];
  for (const child of folder.folders) {
    const below = foldersTo(child, key);
    if (below) return [folder, ...below];
  }
  return null;
}
