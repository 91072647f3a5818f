import { FileDiff, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { type ComparedSource, type Comparison, isOwnSource } from '../../app/api/comparison';
import { totalRows } from '../../app/api/present/comparison-tables';
import { formatChange, summariseComparison } from '../../app/api/present/comparison-text';
import { formatBytes } from '../../app/base/wording/quantities';
import { EmptyState } from '../design/empty-state';
import { ChangeTree } from './change-tree';
import { SourceDiff } from './source-diff';

interface Props {
  readonly comparison: Comparison;
  /** The path that the user chose last, which may be from another pair of releases. */
  readonly chosenPath: string | null;
  readonly onChoose: (path: string) => void;
}

const NO_CHANGES = {
  title: 'No source differs',
  text: 'Choose other releases above, or list the unchanged files to read one.',
};
const NO_SOURCES = {
  title: 'No sources to compare',
  text: 'Open the source maps of both releases, or choose other releases above.',
};

function Summary({ comparison }: Pick<Props, 'comparison'>): ReactNode {
  return (
    <section className="compare-summary" aria-label="Summary">
      <div className="compare-totals">
        {totalRows(comparison).map((row) => (
          <p key={row.name}>
            <span className="quiet">{row.name}</span> {formatBytes(row.before)} →{' '}
            {formatBytes(row.after)} <b>{formatChange(row, formatBytes)}</b>{' '}
            {row.note && <span className="quiet">({row.note})</span>}
          </p>
        ))}
        <p role="status">{summariseComparison(comparison)}</p>
      </div>
      {comparison.reasons.map(({ text }) => (
        <p key={text} className="compare-reason">
          <TriangleAlert />
          {text}
        </p>
      ))}
    </section>
  );
}

function firstToShow({ sources }: Comparison): ComparedSource | undefined {
  const own = sources.filter(isOwnSource);
  return (
    own.find(({ status }) => status === 'changed') ??
    own.find(({ status }) => status !== 'same') ??
    sources.find(({ status }) => status !== 'same')
  );
}

/** A file that moved is shown beside itself at its other path. */
function withBothPlaces(source: ComparedSource, all: readonly ComparedSource[]): ComparedSource {
  const other = all.find(({ path }) => path === (source.movedFrom ?? source.movedTo));
  if (!other) return source;
  const [from, to] = source.movedFrom === null ? [source, other] : [other, source];
  const places = { before: from.places.before, after: to.places.after };
  return { ...source, status: 'same', comparedBy: 'text', places };
}

export function ComparisonBody({ comparison, chosenPath, onChoose }: Props): ReactNode {
  const { before, after, sources } = comparison;
  const releases = useMemo(() => ({ before: before.name, after: after.name }), [before, after]);
  const source = sources.find(({ path }) => path === chosenPath) ?? firstToShow(comparison);
  const shown = useMemo(() => source && withBothPlaces(source, sources), [source, sources]);
  return (
    <>
      <Summary comparison={comparison} />
      <Group className="compare-panels">
        <Panel defaultSize="38%" minSize={340}>
          <ChangeTree comparison={comparison} selected={source} onSelect={onChoose} />
        </Panel>
        <Separator className="divider" />
        <Panel minSize={320}>
          {shown ? (
            <SourceDiff source={shown} releases={releases} />
          ) : (
            <EmptyState icon={FileDiff} {...(sources.length > 0 ? NO_CHANGES : NO_SOURCES)} />
          )}
        </Panel>
      </Group>
    </>
  );
}
