import { FileCode, Folder, FolderOpen, Package, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { SourceRef } from '../../app/api/report';
import type { BuildSummary } from '../../app/api/views';
import { Button } from '../design/button';
import { EmptyState } from '../design/empty-state';
import { VirtualList } from '../design/virtual-list';
import { useStore } from '../store';
import { type FileRow, fileRows } from './file-rows';
import { OpenButtons } from './open-buttons';
import './files.css';

const STATE_WORDS: Record<BuildSummary['state'], string> = {
  ready: 'bundle and map',
  'map-only': 'map only',
  'no-map': 'no map',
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
      <span className="clipped">{source.displayName}</span>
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
  const rows = useMemo(() => fileRows(workspace, expanded), [workspace, expanded]);
  if (rows.length === 0) {
    return (
      <EmptyState
        icon={FolderOpen}
        title="Nothing is open"
        text="Open or drop a bundle, a source map or a folder of builds."
      >
        <OpenButtons />
      </EmptyState>
    );
  }
  return (
    <div className="column">
      <VirtualList items={rows} label="Open files" render={(row) => <Row row={row} />} />
    </div>
  );
}
