import type { ReactNode } from 'react';
import type { MapOutline } from '../../../app/api/outline';
import { comparePositions, formatGenerated } from '../../../app/base/position';
import { formatCount } from '../../../app/base/wording/quantities';
import { selectGenerated } from '../../core/selection/select';
import { useSelectionStore } from '../../core/selection/selection-store';
import { ClippedPath } from '../../design/clipped-path';
import { type Column, RowGrid } from '../../design/grid/row-grid';
import { selectedPosition } from '../selected';
import { useCurrentRow } from './use-current-row';

const COLUMNS: readonly Column[] = [
  { id: 'index', heading: 'No.', width: '6ch', className: 'numeric quiet' },
  { id: 'offset', heading: 'Starts at', width: '14ch', className: 'code' },
  { id: 'name', heading: 'File or first source', width: '1fr', className: 'code' },
  { id: 'sources', heading: 'Sources', width: '8ch', className: 'numeric' },
  { id: 'segments', heading: 'Segments', width: '10ch', className: 'numeric' },
];

export function SectionsTable({
  build,
  outline,
}: {
  readonly build: string;
  readonly outline: MapOutline;
}): ReactNode {
  const { sections, addressing } = outline;
  const position = useSelectionStore(selectedPosition);
  const [current, choose] = useCurrentRow(
    sections.findLastIndex(({ offset }) => position && comparePositions(offset, position) <= 0),
    (row) => sections[row] && selectGenerated(build, sections[row].offset),
  );

  function cellsOf(row: number): ReactNode[] | null {
    if (!sections[row]) return null;
    const { offset, name, failure, sources, segments } = sections[row];
    const file = failure ? (
      <span className="problem-error clipped" title={failure}>
        {failure}
      </span>
    ) : (
      <ClippedPath path={name ?? ''} />
    );
    return [
      formatCount(row + 1),
      formatGenerated(offset, addressing),
      file,
      formatCount(sources),
      formatCount(segments),
    ];
  }
  return (
    <RowGrid
      label="Sections"
      columns={COLUMNS}
      count={sections.length}
      current={current}
      cellsOf={cellsOf}
      onMove={choose}
      onChoose={choose}
    />
  );
}
