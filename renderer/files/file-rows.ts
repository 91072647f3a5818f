import { basename } from 'pathe';
import type { SourceRef } from '../../app/api/report';
import type { BuildSummary, OpenedPath, WorkspaceView } from '../../app/api/views';
import { groupBy } from '../../app/base/support/collections';
import { compareNaturally } from '../../app/base/text/natural-order';
import { plural } from '../../app/base/wording/quantities';
import { hasMap } from '../core/workspace/open-builds';
import type { TreeRow } from '../design/tree-keys';
import { foldersTo, type SourceFolder, type SourceTree } from './source-tree';

export type FileRow = TreeRow &
  (
    | { readonly kind: 'opened'; readonly path: string; readonly note: string }
    | { readonly kind: 'release'; readonly count: number }
    /** `showsRelease` is for a build that has no row above it to name its release. */
    | { readonly kind: 'build'; readonly build: BuildSummary; readonly showsRelease: boolean }
    | { readonly kind: 'folder' | 'libraries'; readonly count: number }
    | { readonly kind: 'source'; readonly build: string; readonly source: SourceRef }
    | { readonly kind: 'remark' }
  );

/** The build on screen. It is the only one whose sources are listed. */
export interface ShownBuild {
  readonly build: string;
  readonly tree: SourceTree;
}

export interface TreeState {
  readonly shown: ShownBuild | null;
  /** The rows that were opened or folded, by ID. */
  readonly expansions: ReadonlyMap<string, boolean>;
}

/** If a build has more non-library sources than this, its folders start collapsed. */
const MAX_SOURCES_UNFOLDED = 40;

const rowId = (...parts: string[]): string => parts.join('\n');

export const sourceRowId = (build: string, key: string): string => rowId('source', build, key);

function remark(parent: string, level: number, name: string, index = 0): FileRow {
  return { kind: 'remark', id: rowId('remark', parent, String(index)), level, name };
}

function sourceRows(
  { build, tree }: ShownBuild,
  level: number,
  { expansions }: TreeState,
): FileRow[] {
  function contents(folder: SourceFolder, id: string, level: number, isSmall: boolean): FileRow[] {
    const startsOpen = isSmall || (folder.folders.length === 1 && folder.files.length === 0);
    const folders = folder.folders.flatMap((child): FileRow[] => {
      const { name, count } = child;
      const childId = rowId(id, name);
      const isExpanded = expansions.get(childId) ?? startsOpen;
      const below = isExpanded ? contents(child, childId, level + 1, isSmall) : [];
      return [{ kind: 'folder', id: childId, level, name, count, isExpanded }, ...below];
    });
    const files = folder.files.map(({ name, source }): FileRow => {
      return { kind: 'source', id: sourceRowId(build, source.key), level, name, build, source };
    });
    return [...folders, ...files];
  }

  const own = contents(
    tree.own,
    rowId('own', build),
    level,
    tree.own.count <= MAX_SOURCES_UNFOLDED,
  );
  const { name, count } = tree.libraries;
  if (count === 0) return own;
  const id = rowId('libraries', build);
  const isExpanded = expansions.get(id) ?? false;
  const libraries = isExpanded ? contents(tree.libraries, id, level + 1, false) : [];
  return [...own, { kind: 'libraries', id, level, name, count, isExpanded }, ...libraries];
}

/** The IDs of the rows that must be open for a source to be seen. */
export function rowsAbove(
  { opened }: WorkspaceView,
  { build, tree }: ShownBuild,
  key: string,
): string[] {
  const root = opened.find(({ builds }) => builds.some(({ id }) => id === build));
  const path = root?.path ?? '';
  const release = root?.builds.find(({ id }) => id === build)?.release ?? '';
  const ids = [rowId('opened', path), rowId('release', path, release), rowId('build', build)];
  for (const side of ['own', 'libraries'] as const) {
    const names = foldersTo(tree[side], key)?.map(({ name }) => name) ?? [];
    ids.push(...names.map((_, depth) => rowId(side, build, ...names.slice(1, depth + 1))));
  }
  return ids;
}

function buildRows(build: BuildSummary, level: number, treeState: TreeState): FileRow[] {
  const id = rowId('build', build.id);
  const { shown, expansions } = treeState;
  const isExpanded = shown?.build === build.id && (expansions.get(id) ?? true);
  return [
    {
      kind: 'build',
      id,
      level,
      name: build.name,
      build,
      showsRelease: level === 1,
      isExpanded: hasMap(build) ? isExpanded : undefined,
    },
    ...(isExpanded ? sourceRows(shown, level + 1, treeState) : []),
  ];
}

/** The builds of an opened path, under a row for each release if it holds several. */
function releaseRows(
  path: string,
  byRelease: ReadonlyMap<string, readonly BuildSummary[]>,
  treeState: TreeState,
): FileRow[] {
  const rowsOf = (builds: readonly BuildSummary[], level: number): FileRow[] =>
    builds.flatMap((build) => buildRows(build, level, treeState));
  const inOrder = [...byRelease].sort(([a], [b]) => compareNaturally(a, b));
  return inOrder.flatMap(([name, builds]): FileRow[] => {
    if (byRelease.size === 1) return rowsOf(builds, 2);
    const id = rowId('release', path, name);
    const isExpanded = treeState.expansions.get(id) ?? true;
    const row: FileRow = { kind: 'release', id, level: 2, name, count: builds.length, isExpanded };
    return isExpanded ? [row, ...rowsOf(builds, 3)] : [row];
  });
}

function openedRows(root: OpenedPath, treeState: TreeState): FileRow[] {
  const { path, name, builds, skipped, isListedElsewhere } = root;
  const id = rowId('opened', path);
  const isExpanded = treeState.expansions.get(id) ?? true;
  const byRelease = groupBy(builds, ({ release }) => release);
  const [only = name] = byRelease.keys();
  const ofOne = only === name ? '' : `release ${only}`;
  const note = byRelease.size > 1 ? plural(byRelease.size, 'release') : ofOne;
  const row: FileRow = { kind: 'opened', id, level: 1, name, path, note, isExpanded };
  if (!isExpanded) return [row];
  const empty = isListedElsewhere ? 'Listed with its other half.' : 'No bundle or map is in here.';
  const remarks = [...(builds.length === 0 ? [empty] : []), ...skipped.map(({ text }) => text)];
  return [
    row,
    ...releaseRows(path, byRelease, treeState),
    ...remarks.map((text, index) => remark(path, 2, text, index)),
  ];
}

/** The tree of opened paths, builds and sources, as a flat list. */
export function fileRows(
  { opened, sourceFolders }: WorkspaceView,
  treeState: TreeState,
): FileRow[] {
  const folders = sourceFolders.map((path): FileRow => {
    const name = basename(path);
    return { kind: 'opened', id: rowId('sources', path), level: 1, name, path, note: 'sources' };
  });
  return [...opened.flatMap((root) => openedRows(root, treeState)), ...folders];
}

/** The builds with a pasted debug ID, or else those with the words in their name, release or ID. */
export function foundRows(
  { opened }: WorkspaceView,
  treeState: TreeState,
  query: string,
  identified: readonly string[] | null,
): FileRow[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = ({ id, name, release, debugId }: BuildSummary): boolean =>
    identified
      ? identified.includes(id)
      : words.every((word) => `${name} ${release} ${debugId ?? ''}`.toLowerCase().includes(word));
  const rows = opened
    .flatMap(({ builds }) => builds.filter(matches))
    .flatMap((build) => buildRows(build, 1, treeState));
  const text = identified
    ? 'No open build has that debug ID.'
    : 'No open build has that in its name.';
  return rows.length > 0 ? rows : [remark('', 1, text)];
}
