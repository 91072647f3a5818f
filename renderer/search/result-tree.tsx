import { basename } from 'pathe';
import { type ReactNode, type RefObject, useMemo, useState } from 'react';
import type { SourceMatches } from '../../app/api/calls/navigation-calls';
import { toPrinted } from '../../app/base/position';
import { formatCount } from '../../app/base/wording/quantities';
import { selectOriginal } from '../core/selection/select';
import { VirtualTree } from '../design/virtual-tree';
import { type ResultRow, resultRows } from './results';

interface Props {
  /** The chunk that was searched first. A source in any other is shown with its chunk's name. */
  readonly firstChunk: string | undefined;
  readonly found: readonly SourceMatches[];
  readonly ref: RefObject<HTMLDivElement | null>;
}

function Row({
  row,
  firstChunk,
}: { readonly row: ResultRow } & Pick<Props, 'firstChunk'>): ReactNode {
  if (row.kind === 'source') {
    const { displayName } = row.source;
    return (
      <>
        <span className="search-source clipped" title={displayName}>
          <b>{row.name}</b> {displayName.slice(0, Math.max(displayName.lastIndexOf('/'), 0))}
        </span>
        {row.build !== firstChunk && (
          <span className="search-chunk clipped" title={row.build}>
            {basename(row.build)}
          </span>
        )}
        <span className="tree-note">{formatCount(row.count)}</span>
      </>
    );
  }
  const { before, text, after, position } = row.match;
  return (
    <>
      <span className="search-match code clipped">
        {before}
        <mark>{text}</mark>
        {after}
      </span>
      <span className="tree-note">{toPrinted(position).line}</span>
    </>
  );
}

export function ResultTree({ firstChunk, found, ref }: Props): ReactNode {
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const [selectedId, setSelectedId] = useState<string | null>(null);
  const rows = useMemo(() => resultRows(found, folded), [found, folded]);

  const show = (row: ResultRow): void => {
    if (row.kind !== 'match') return;
    setSelectedId(row.id);
    selectOriginal(row.build, row.source.key, row.match.position);
  };
  const expand = ({ id }: ResultRow, isExpanded: boolean): void =>
    setFolded(new Set(isExpanded ? [...folded].filter((other) => other !== id) : [...folded, id]));

  return (
    <VirtualTree
      ref={ref}
      rows={rows}
      label="Matches"
      hasEvenRows
      selectedId={selectedId}
      render={(row) => <Row row={row} firstChunk={firstChunk} />}
      onExpand={expand}
      onChoose={show}
      onMove={show}
    />
  );
}
