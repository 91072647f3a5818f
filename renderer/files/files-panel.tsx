import { FolderOpen } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { SourceRef } from '../../app/api/report';
import type { Result } from '../../app/base/failure';
import { selectSource } from '../core/selection/select';
import { useSelectionStore } from '../core/selection/selection-store';
import { CompareButton } from '../core/workspace/compare-button';
import { shownBuild, shownSource } from '../core/workspace/open-builds';
import { OpenButtons } from '../core/workspace/open-buttons';
import { showBuildAtSamePlace } from '../core/workspace/switch-release';
import { closePath, useWorkspaceStore } from '../core/workspace/workspace-store';
import { EmptyState } from '../design/empty-state';
import { VirtualTree } from '../design/virtual-tree';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { FileRowView } from './file-row-view';
import {
  type FileRow,
  fileRows,
  foundRows,
  rowsAbove,
  type ShownBuild,
  sourceRowId,
} from './file-rows';
import { expandRows, useFilesStore } from './files-store';
import { ReleaseSizeButton } from './release-size-button';
import { sourceTree } from './source-tree';
import './files.css';

const NO_SOURCES: Result<readonly SourceRef[]> = { ok: true, value: [] };

function useShownBuild(): ShownBuild | null {
  const build = useSelectionStore(shownBuild);
  const revision = useWorkspaceStore((state) => state.workspaceRevision);
  // `revision` is a dependency because a rebuilt bundle can have different sources.
  const list = useCallback(
    async () => (build === null ? NO_SOURCES : host.call('listSources', { build })),
    [build, revision],
  );
  const sources = useReply(list);
  return useMemo(
    () => (build !== null && sources?.ok ? { build, tree: sourceTree(sources.value) } : null),
    [build, sources],
  );
}

function choose(row: FileRow): void {
  if (row.kind === 'build') showBuildAtSamePlace(row.build);
  if (row.kind === 'source') selectSource(row.build, row.source.key);
}

/** Only the build on screen lists its sources, so opening another shows it. */
function expand(row: FileRow, isExpanded: boolean): void {
  expandRows([row.id], isExpanded);
  if (
    row.kind === 'build' &&
    isExpanded &&
    row.build.id !== shownBuild(useSelectionStore.getState())
  )
    choose(row);
}

function remove(row: FileRow): void {
  if (row.kind === 'opened') closePath(row.path);
}

export function FilesPanel(): ReactNode {
  const workspace = useWorkspaceStore((state) => state.workspace);
  const expansions = useFilesStore((state) => state.expandedFileRows);
  const source = useSelectionStore(shownSource);
  const shown = useShownBuild();
  const tree = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const text = query.trim();
  const reply = useReply(useCallback(() => host.call('findByDebugId', { text }), [text]));
  const identified = reply?.ok ? reply.value : null;
  const rows = useMemo(() => {
    const treeState = { shown, expansions };
    return text === ''
      ? fileRows(workspace, treeState)
      : foundRows(workspace, treeState, text, identified);
  }, [workspace, shown, expansions, text, identified]);

  useEffect(() => {
    const { workspace } = useWorkspaceStore.getState();
    if (shown && source !== null) expandRows(rowsAbove(workspace, shown, source), true);
  }, [shown, source]);

  if (workspace.opened.length + workspace.sourceFolders.length === 0) {
    return (
      <EmptyState
        icon={FolderOpen}
        title="Nothing is open"
        text="Open or drop a bundle, a source map, a zip archive or a folder of builds."
      >
        <OpenButtons />
      </EmptyState>
    );
  }
  return (
    <div className="column">
      <input
        type="search"
        className="field file-search"
        aria-label="Find a build"
        placeholder="Find a build by name, release or debug ID"
        spellCheck={false}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={(event) => event.key === 'ArrowDown' && tree.current?.focus()}
      />
      <VirtualTree
        ref={tree}
        rows={rows}
        label="Open files"
        selectedId={shown && source !== null ? sourceRowId(shown.build, source) : null}
        render={(row) => <FileRowView row={row} />}
        onExpand={expand}
        onChoose={choose}
        onDelete={remove}
      />
      <CompareButton className="fold-head" />
      <ReleaseSizeButton />
    </div>
  );
}
