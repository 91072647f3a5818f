import {
  ArrowRightLeft,
  Boxes,
  FileCode,
  Folder,
  FolderOpen,
  Library,
  Package,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { BuildSummary } from '../../app/api/views';
import { formatCount, plural } from '../../app/base/wording/quantities';
import { switchRelease } from '../core/workspace/switch-release';
import { closePath } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import type { FileRow } from './file-rows';

const STATE_WORDS: Record<BuildSummary['state'], string> = {
  ready: 'bundle and map',
  'map-only': 'map only',
  'no-map': 'no map',
  broken: 'broken map',
};

function BuildView({ build, showsRelease }: Extract<FileRow, { kind: 'build' }>): ReactNode {
  return (
    <>
      <Package />
      <span className="file-build" title={build.id}>
        <span className="clipped">{build.name}</span>
        <span className={`tree-note file-${build.state}`}>{STATE_WORDS[build.state]}</span>
        {showsRelease && <span className="file-detail clipped">Release {build.release}</span>}
        {build.debugId && <span className="file-detail code clipped">{build.debugId}</span>}
      </span>
    </>
  );
}

export function FileRowView({ row }: { readonly row: FileRow }): ReactNode {
  const { name } = row;
  switch (row.kind) {
    case 'build':
      return <BuildView {...row} />;
    case 'release':
      return (
        <>
          <Boxes />
          <span className="clipped" title={name}>
            Release {name}
          </span>
          <span className="tree-note">{plural(row.count, 'build')}</span>
          <Button
            icon={ArrowRightLeft}
            label={`Show the same code in ${name}`}
            look="icon"
            onClick={() => switchRelease(name)}
          />
        </>
      );
    case 'remark':
      return <p className="file-remark quiet">{name}</p>;
    case 'opened':
      return (
        <span className="file-opened" title={row.path}>
          <b className="clipped">{name}</b>
          <span className="tree-note clipped">{row.note}</span>
          <Button
            icon={X}
            label={`Close ${name}`}
            look="icon"
            onClick={() => closePath(row.path)}
          />
        </span>
      );
    case 'source':
      return (
        <>
          <FileCode />
          <span className="clipped" title={row.source.name ?? undefined}>
            {name}
          </span>
        </>
      );
    default: {
      const FolderIcon = row.isExpanded ? FolderOpen : Folder;
      return (
        <>
          {row.kind === 'libraries' ? <Library /> : <FolderIcon />}
          <span className="clipped" title={name}>
            {name}
          </span>
          {!row.isExpanded && <span className="tree-note">{formatCount(row.count)}</span>}
        </>
      );
    }
  }
}
