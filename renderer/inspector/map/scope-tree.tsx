import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { ScopeRow } from '../../../app/api/outline';
import {
  type Addressing,
  formatGenerated,
  formatPosition,
  spanContains,
} from '../../../app/base/position';
import { selectGenerated, selectOriginal } from '../../core/selection/select';
import { useSelectionStore } from '../../core/selection/selection-store';
import { type Column, RowGrid } from '../../design/grid/row-grid';
import { host } from '../../host';
import { Caveat, NoReply, Note } from '../note';
import { selectedLink, selectedPosition } from '../selected';
import { useLatestReply } from '../use-latest-reply';
import { useCurrentRow } from './use-current-row';
import './scope-tree.css';

interface Props {
  readonly build: string;
  readonly side: 'original' | 'generated';
  readonly addressing: Addressing;
}

interface ShownRow extends ScopeRow {
  /** Its index among all rows, folded ones too. */
  readonly id: number;
  readonly hasChildren: boolean;
}

const MAX_INDENT_DEPTH = 16;
const INDENT = 12;
const COLUMNS: readonly Column[] = [
  { id: 'scope', heading: 'Scope', width: '3fr', className: 'code' },
  { id: 'kind', heading: 'Kind', width: '2fr', className: 'quiet' },
  { id: 'place', heading: 'Place', width: '3fr', className: 'code' },
  { id: 'variables', heading: 'Variables', width: '4fr', className: 'code' },
];

function unfolded(rows: readonly ScopeRow[], folded: ReadonlySet<number>): ShownRow[] {
  let hiddenBelow = Number.POSITIVE_INFINITY;
  return rows.flatMap((row, id) => {
    if (row.depth > hiddenBelow) return [];
    hiddenBelow = folded.has(id) ? row.depth : Number.POSITIVE_INFINITY;
    return { ...row, id, hasChildren: (rows[id + 1]?.depth ?? 0) > row.depth };
  });
}

function Tree({
  build,
  side,
  addressing,
  all,
}: Props & { readonly all: readonly ScopeRow[] }): ReactNode {
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());
  const rows = useMemo(() => unfolded(all, folded), [all, folded]);
  const position = useSelectionStore(selectedPosition);
  const original = useSelectionStore(selectedLink)?.original;

  const holds = ({ source, span }: ScopeRow): boolean =>
    source
      ? source.key === original?.source.key && spanContains(span, original.position)
      : position !== null && spanContains(span, position);
  const [current, choose] = useCurrentRow(rows.findLastIndex(holds), (index) => {
    const row = rows[index];
    if (row?.source) return selectOriginal(build, row.source.key, row.span.start);
    return row && selectGenerated(build, row.span.start);
  });

  function fold(index: number, isFolded: boolean): void {
    const id = rows[index]?.id;
    const others = [...folded].filter((other) => other !== id);
    setFolded(new Set(isFolded && id !== undefined ? [...others, id] : others));
  }

  function cellsOf(index: number): ReactNode[] | null {
    if (!rows[index]) return null;
    const { id, depth, label, detail, span, source, variables, hasChildren } = rows[index];
    const isOpen = !folded.has(id);
    const ends = [span.start, span.end].map((end) =>
      source ? formatPosition(end) : formatGenerated(end, addressing),
    );
    const name = (
      <span
        className="scope-name"
        style={{ paddingLeft: Math.min(depth, MAX_INDENT_DEPTH) * INDENT }}
      >
        {hasChildren && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={`Scopes in ${label}`}
            aria-expanded={isOpen}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => fold(index, isOpen)}
          >
            {isOpen ? <ChevronDown /> : <ChevronRight />}
          </button>
        )}
        <span className="clipped">{label}</span>
      </span>
    );
    return [name, detail, (source ? `${source.name}:` : '') + ends.join('–'), variables];
  }

  return (
    <RowGrid
      label={side === 'original' ? 'Original scopes' : 'Generated ranges'}
      columns={COLUMNS}
      count={rows.length}
      current={current}
      cellsOf={cellsOf}
      onMove={choose}
      onChoose={choose}
      onSideways={(by) => current !== null && fold(current, by === -1)}
    />
  );
}

/** One of the two trees in a map's scopes. It marks the innermost row around the selection. */
export function ScopeTree(props: Props): ReactNode {
  const { build, side } = props;
  const reply = useLatestReply(
    useCallback(() => host.call('scopeRows', { build, side }), [build, side]),
  );
  if (!reply?.ok) return <NoReply reply={reply} waiting="Reading the scopes…" />;
  const { rows, caveat } = reply.value;
  return (
    <>
      {caveat && <Caveat>{caveat}</Caveat>}
      {rows.length > 0 && <Tree {...props} all={rows} />}
      {rows.length === 0 && !caveat && <Note>The map lists none. Fields shows what it has.</Note>}
    </>
  );
}
