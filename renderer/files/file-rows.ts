import type { SourceRef } from '../../app/api/report';
import type { BuildSummary, WorkspaceView } from '../../app/api/views';
import type { FilesSlice } from './files-slice';

export type FileRow =
  | { readonly kind: 'opened'; readonly path: string; readonly name: string; readonly note: string }
  | { readonly kind: 'build'; readonly build: BuildSummary }
  | { readonly kind: 'source'; readonly build: string; readonly source: SourceRef }
  | { readonly kind: 'remark'; readonly text: string };

function buildRows(build: BuildSummary, expanded: FilesSlice['expanded']): FileRow[] {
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

/** The tree of opened paths, builds and sources, as a flat list. */
export function fileRows(
  { opened, sourceFolders }: WorkspaceView,
  expanded: FilesSlice['expanded'],
): FileRow[] {
  return [
    ...opened.flatMap(({ path, name, builds, skipped }): FileRow[] => [
      { kind: 'opened', path, name, note: '' },
      ...builds.flatMap((build) => buildRows(build, expanded)),
      ...(builds.length === 0
        ? [{ kind: 'remark', text: 'No bundle or map is in here.' } as const]
        : []),
      ...skipped.map(({ text }): FileRow => ({ kind: 'remark', text })),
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
