import { FileCode, Folder, FolderOpen, Package, X } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { SourceRef } from '../../app/api/report';
import type { BuildSummary } from '../../app/api/views';
import { Button } from '../design/button';
import { ClippedPath } from '../design/clipped-path';
import { EmptyState } from '../design/empty-state';
import { VirtualList } from '../design/virtual-list';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { useStore } from '../store';
import { type FileRow, fileRows, foundRows } from './file-rows';
import { OpenButtons } from './open-buttons';
import './files.css';

const STATE_WORDS: Record<BuildSummary['state'], string> = {
  ready: 'bundle and map',
  'map-only': 'map only',
  'no-map': 'no map',
  broken: 'broken map',
};

function BuildRow({ build }: { readonly build: BuildSummary }): ReactNode {
  const showBuild = useStore((store) => store.showBuild);
  const isExpanded = useStore((store) => store.expanded?.build === build.id);
  return (
    <button
      type="button"
      className="file-row file-build"
      aria-expanded={isExpanded}
      title={build.id}
      onClick={() => showBuild(build)}
    >
      <Package />
      <span className="clipped">{build.name}</span>
      <span className={`file-state file-${build.state}`}>{STATE_WORDS[build.state]}</span>
      {build.debugId && <span className="file-debug-id code clipped">{build.debugId}</span>}
    </button>
  );
}

function SourceRow({
  build,
  source,
}: {
  readonly build: string;
  readonly source: SourceRef;
}): ReactNode {
  const selectSource = useStore((store) => store.selectSource);
  const isShown = useStore(
    ({ panes }) => panes.original?.build === build && panes.original.source === source.key,
  );
  return (
    <button
      type="button"
      className={`file-row file-source ${source.isLibrary ? 'quiet' : ''}`}
      aria-current={isShown}
      title={source.name ?? undefined}
      onClick={() => selectSource(build, source)}
    >
      <FileCode />
      <ClippedPath path={source.displayName} />
    </button>
  );
}

function Row({ row }: { readonly row: FileRow }): ReactNode {
  const close = useStore((store) => store.close);
  if (row.kind === 'build') return <BuildRow build={row.build} />;
  if (row.kind === 'source') return <SourceRow build={row.build} source={row.source} />;
  if (row.kind === 'remark') return <p className="file-remark quiet">{row.text}</p>;
  return (
    <div className="file-row file-opened" title={row.path}>
      <Folder />
      <span className="clipped">{row.name}</span>
      <span className="file-state">{row.note}</span>
      <Button icon={X} label={`Close ${row.name}`} look="icon" onClick={() => close(row.path)} />
    </div>
  );
}

export function FilesPanel(): ReactNode {
  const workspace = useStore((store) => store.workspace);
  const expanded = useStore((store) => store.expanded);
  const [query, setQuery] = useState('');
  const text = query.trim();
  const reply = useReply(useCallback(() => host.call('findByDebugId', { text }), [text]));
  const identified = reply?.ok ? reply.value : null;
  const rows = useMemo(
    () =>
      text === ''
        ? fileRows(workspace, expanded)
        : foundRows(workspace, expanded, text, identified),
    [workspace, expanded, text, identified],
  );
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
        className="file-search"
        aria-label="Find a build"
        placeholder="Find a build by name or debug ID"
        spellCheck={false}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <VirtualList items={rows} label="Open files" render={(row) => <Row row={row} />} />
    </div>
  );
}
