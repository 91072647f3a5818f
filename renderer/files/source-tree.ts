import type { SourceRef } from '../../app/api/report';

export interface SourceFile {
  readonly name: string;
  readonly source: SourceRef;
}

export interface SourceFolder {
  /** Several folders, where each holds nothing but the next. */
  readonly name: string;
  readonly folders: readonly SourceFolder[];
  readonly files: readonly SourceFile[];
  /** How many sources are in it, at any depth. */
  readonly count: number;
}

interface Entry {
  readonly parts: readonly string[];
  readonly source: SourceRef;
}

/** A map can name a path of any depth. Past this, the rest of it is the file's name. */
const DEEPEST = 40;

const collator = new Intl.Collator('en', { numeric: true });

function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}

/** A slash in a query, as loaders write them, makes no folder. */
function partsOf(path: string): string[] {
  const query = path.includes('?') ? path.slice(path.indexOf('?')) : '';
  const parts = path
    .slice(0, path.length - query.length)
    .split('/')
    .filter(Boolean);
  const folders = parts.slice(0, Math.min(parts.length - 1, DEEPEST));
  return [...folders, parts.slice(folders.length).join('/') + query || path];
}

function compact(folder: SourceFolder): SourceFolder {
  const [only, ...others] = folder.folders;
  if (!only || others.length > 0 || folder.files.length > 0) return folder;
  return { ...only, name: `${folder.name}/${only.name}` };
}

function toFolder(name: string, entries: readonly Entry[], depth: number): SourceFolder {
  const files: SourceFile[] = [];
  const groups = new Map<string, Entry[]>();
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
  const entries = sources.map((source) => ({ parts: partsOf(source.displayName), source }));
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

/** The folders from one down to a source in it. Null where the source is not in it. */
export function foldersTo(folder: SourceFolder, key: string): SourceFolder[] | null {
  if (folder.files.some(({ source }) => source.key === key)) return [folder];
  for (const child of folder.folders) {
    const below = foldersTo(child, key);
    if (below) return [folder, ...below];
  }
  return null;
}
