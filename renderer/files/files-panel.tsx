import { FolderOpen } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { SourceRef } from '../../app/api/report';
import type { Result } from '../../app/base/failure';
import { shownBuild, shownSource } from '../core/open-builds';
import { OpenButtons } from '../core/open-buttons';
import { EmptyState } from '../design/empty-state';
import { VirtualTree } from '../design/virtual-tree';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { useStore } from '../store';
import { FileRowView } from './file-row-view';
import { type FileRow, fileRows, foundRows, rowsAbove, type Shown, sourceRowId } from './file-rows';
import { ReleaseSizeSection } from './release-size/release-size-section';
import { sourceTree } from './source-tree';
import './files.css';

const NO_SOURCES: Result<readonly SourceRef[]> = { ok: true, value: [] };

function useShown(): Shown | null {
  const build = useStore(shownBuild);
  const revision = useStore((store) => store.workspaceRevision);
  // A new revision asks again, since changed files have other sources.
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
  const { showBuild, selectSource } = useStore.getState();
  if (row.kind === 'build') showBuild(row.build);
  if (row.kind === 'source') selectSource(row.build, row.source.key);
}

/** Only the build on screen lists its sources, so opening another shows it. */
function expand(row: FileRow, isExpanded: boolean): void {
  const store = useStore.getState();
  store.expandRows([row.id], isExpanded);
  if (row.kind === 'build' && isExpanded && row.build.id !== shownBuild(store)) choose(row);
}

function remove(row: FileRow): void {
  if (row.kind === 'opened') useStore.getState().closePath(row.path);
}

export function FilesPanel(): ReactNode {
  const workspace = useStore((store) => store.workspace);
  const expansions = useStore((store) => store.expandedFileRows);
  const source = useStore(shownSource);
  const shown = useShown();
  const tree = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const text = query.trim();
  const reply = useReply(useCallback(() => host.call('findByDebugId', { text }), [text]));
  const identified = reply?.ok ? reply.value : null;
  const rows = useMemo(() => {
    const layout = { shown, expansions };
    return text === ''
      ? fileRows(workspace, layout)
      : foundRows(workspace, layout, text, identified);
  }, [workspace, shown, expansions, text, identified]);

  useEffect(() => {
    const { expandRows, workspace } = useStore.getState();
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
        placeholder="Find a build by name or debug ID"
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
      <ReleaseSizeSection />
    </div>
  );
}
