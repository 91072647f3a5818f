import type { SourceRef } from '../../app/api/report';
import type { BuildSummary, OpenedPath, WorkspaceView } from '../../app/api/views';
import type { FilesSlice } from './files-slice';

export type FileRow =
  | { readonly kind: 'opened'; readonly path: string; readonly name: string; readonly note: string }
  | { readonly kind: 'build'; readonly build: BuildSummary }
  | { readonly kind: 'source'; readonly build: string; readonly source: SourceRef }
  | { readonly kind: 'remark'; readonly text: string };

type Expanded = FilesSlice['expanded'];

function buildRows(build: BuildSummary, expanded: Expanded): FileRow[] {
  const sources = expanded?.build === build.id ? expanded.sources : [];
  const ownFirst = sources.toSorted(
    (a, b) =>
      Number(a.isLibrary) - Number(b.isLibrary) || a.displayName.localeCompare(b.displayName),
  );
  return [
    { kind: 'build', build },
    ...ownFirst.map((source): FileRow => ({ kind: 'source', build: build.id, source })),
  ];
}

function remarks({ builds, skipped, isListedElsewhere }: OpenedPath): FileRow[] {
  const empty = isListedElsewhere ? 'Listed with its other half.' : 'No bundle or map is in here.';
  const texts = [...(builds.length === 0 ? [empty] : []), ...skipped.map(({ text }) => text)];
  return texts.map((text) => ({ kind: 'remark', text }));
}

/** The tree of opened paths, builds and sources, as a flat list. */
export function fileRows({ opened, sourceFolders }: WorkspaceView, expanded: Expanded): FileRow[] {
  return [
    ...opened.flatMap((root): FileRow[] => [
      { kind: 'opened', path: root.path, name: root.name, note: '' },
      ...root.builds.flatMap((build) => buildRows(build, expanded)),
      ...remarks(root),
    ]),
    ...sourceFolders.map(
      (path): FileRow => ({
        kind: 'opened',
        path,
        name: path.split('/').at(-1) ?? path,
        note: 'sources',
      }),
    ),
  ];
}

/** The builds with a pasted debug ID, or else those with the words in their name or ID. */
export function foundRows(
  { opened }: WorkspaceView,
  expanded: Expanded,
  query: string,
  identified: readonly string[] | null,
): FileRow[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = ({ id, name, debugId }: BuildSummary): boolean =>
    identified
      ? identified.includes(id)
      : words.every((word) => `${name} ${debugId ?? ''}`.toLowerCase().includes(word));
  const rows = opened
    .flatMap(({ builds }) => builds.filter(matches))
    .flatMap((build) => buildRows(build, expanded));
  const text = identified
    ? 'No open build has that debug ID.'
    : 'No open build has that in its name.';
  return rows.length > 0 ? rows : [{ kind: 'remark', text }];
}
