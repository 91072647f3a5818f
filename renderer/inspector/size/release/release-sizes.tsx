import { CircleAlert, FileQuestionMark, Hourglass } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { bytesByChunk, compressedTree } from '../../../../app/api/present/compressed-tree';
import { sumOrNull } from '../../../../app/api/present/size-text';
import type { ChunkSize, ReleaseSizeReport, SizeKind, SizeNode } from '../../../../app/api/sizes';
import { formatBytes, formatCount, plural } from '../../../../app/base/wording/quantities';
import { focusSidebarTab, showInspector } from '../../../core/layout-store';
import { selectSource } from '../../../core/selection/select';
import { findBuild } from '../../../core/workspace/open-builds';
import { showBuild } from '../../../core/workspace/show-build';
import { useWorkspaceStore } from '../../../core/workspace/workspace-store';
import { EmptyState } from '../../../design/empty-state';
import { Caveat } from '../../note';
import { ViewSwitch } from '../../view-switch';
import { SizeExplorer } from '../size-explorer';
import { type CompressedSizes, useCompressedSizes } from './use-compressed-sizes';

type Grouping = 'byChunk' | 'root' | 'repeated';

const KINDS: ReadonlyArray<[SizeKind, string]> = [
  ['raw', 'Raw'],
  ['gzip', 'Gzip'],
  ['brotli', 'Brotli'],
];
const SIZE_TITLES: Record<SizeKind, string> = { raw: 'Bytes', gzip: 'Gzip', brotli: 'Brotli' };
const NOTHING_SELECTED: ReadonlySet<SizeNode> = new Set();

/** Opens a leaf in the chunk that has most of it. */
async function openInEditors(
  { parts: [part] = [] }: SizeNode,
  chunks: readonly ChunkSize[],
): Promise<void> {
  const chunk = part && chunks[part.chunk];
  const build = chunk && findBuild(useWorkspaceStore.getState().workspace, chunk.build);
  if (!part || !build) return;
  await (part.source === null ? showBuild(build) : selectSource(build.id, part.source));
  showInspector('size');
  focusSidebarTab('files');
}

function describeChunks(node: SizeNode, chunks: readonly ChunkSize[]): string {
  const indexes = [...bytesByChunk(node).keys()];
  const only = indexes.length === 1 ? chunks[indexes[0] ?? 0] : undefined;
  if (!only) return plural(indexes.length, 'chunk');
  return only.name === node.name ? '' : only.name;
}

function describeTotals(
  { root, chunks, measured }: ReleaseSizeReport,
  compressed: Record<string, CompressedSizes>,
): string {
  const raw = `${measured === 'map' ? 'At least ' : ''}${formatBytes(root.bytes)} in ${plural(chunks.length, 'chunk')}`;
  const others = Object.entries(compressed).flatMap(([name, { sizes }]) => {
    const total = sizes.length === chunks.length ? sumOrNull(sizes) : null;
    return total === null ? [] : `${formatBytes(total)} with ${name}`;
  });
  return [raw, ...others].join(', ');
}

/** Covers the treemap until the compressed sizes are known. */
function NotCompressed({
  kind,
  chunks,
  compressed: { sizes, error },
}: {
  readonly kind: SizeKind;
  readonly chunks: readonly ChunkSize[];
  readonly compressed: CompressedSizes;
}): ReactNode {
  if (error)
    return <EmptyState icon={CircleAlert} title={`There are no ${kind} sizes`} text={error.text} />;
  const unread = chunks[sizes.indexOf(null)];
  if (unread) {
    const text = `The bundle of ${unread.name} is missing or cannot be read. Put it beside its map, or choose Raw.`;
    return <EmptyState icon={FileQuestionMark} title={`There are no ${kind} sizes`} text={text} />;
  }
  const text = `${formatCount(sizes.length)} of ${plural(chunks.length, 'chunk')} done, the largest first. You can choose another size meanwhile.`;
  return <EmptyState icon={Hourglass} title={`Compressing with ${kind}…`} text={text} />;
}

interface Props {
  readonly report: ReleaseSizeReport;
  readonly isShown: boolean;
}

export function ReleaseSizes({ report, isShown }: Props): ReactNode {
  const { chunks, reasons, measured } = report;
  const repeatedCount = report.repeated.children.length;
  const [chosenGrouping, setGrouping] = useState<Grouping>('byChunk');
  const grouping = chosenGrouping === 'repeated' && repeatedCount === 0 ? 'root' : chosenGrouping;
  const [kind, setKind] = useState<SizeKind>('raw');
  const gzip = useCompressedSizes(chunks, 'gzip', isShown);
  // Brotli takes many times as long as gzip, so it runs only when it is asked for.
  const brotli = useCompressedSizes(chunks, 'brotli', isShown && kind === 'brotli');

  const compressed = kind === 'raw' ? null : { gzip, brotli }[kind];
  const sizes = compressed?.sizes;
  const rawTree = report[grouping];
  const tree = useMemo(() => {
    const isKnown = sizes?.length === chunks.length && sizes.every((size) => size !== null);
    return isKnown ? compressedTree(rawTree, chunks, sizes) : rawTree;
  }, [rawTree, chunks, sizes]);
  const isWaiting = compressed !== null && tree === rawTree;

  const groupings: Array<[Grouping, string]> = [
    ['byChunk', 'By chunk'],
    ['root', 'By source'],
  ];
  if (repeatedCount > 0)
    groupings.push(['repeated', `In several chunks (${formatCount(repeatedCount)})`]);

  return (
    <>
      <div className="inspector-toolbar release-size-options">
        <ViewSwitch label="Group" views={groupings} current={grouping} onChoose={setGrouping} />
        <ViewSwitch label="Size" views={KINDS} current={kind} onChoose={setKind} />
        <span className="spacer" />
        <p className="clipped" role="status">
          {describeTotals(report, { gzip, brotli })}
        </p>
      </div>
      {reasons.map(({ code, text }) => (
        <Caveat key={code + text}>{text}</Caveat>
      ))}
      {isWaiting && <NotCompressed kind={kind} chunks={chunks} compressed={compressed} />}
      <div className="release-size-explorer" hidden={isWaiting}>
        <SizeExplorer
          key={grouping}
          root={tree}
          isLowerBound={measured === 'map'}
          hasOneList={grouping === 'repeated'}
          selected={NOTHING_SELECTED}
          sizeTitle={SIZE_TITLES[kind]}
          chunksOf={(node) => describeChunks(node, chunks)}
          onOpen={(node) => openInEditors(node, chunks)}
        />
        {compressed && (
          <p className="release-size-legend quiet">
            Whole chunks are exact. ≈ marks an estimate: a share of its chunk’s {kind} size, in
            proportion to raw bytes.
          </p>
        )}
      </div>
    </>
  );
}
