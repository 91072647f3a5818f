import { basename, dirname } from 'pathe';
import type { Overhead, SizeNode, SizeReport } from '../../api/sizes';
import type { Build } from '../../artifacts/builds/build';
import { classifySource } from '../../artifacts/lookup/classify-source';
import { finalSources } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Reason } from '../../base/failure';
import { formatGenerated } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { alignmentOf } from '../../symbolicate/fit/alignment';
import { brokenAt } from '../anatomy/segment-rows';
import { ByteCounter } from './byte-counter';
import { chooseCursor } from './choose-cursor';
import { findDuplicates, type SizedSource, sizeTree } from './size-tree';

function overheadNodes(stage: Stage, bytes: Partial<Record<Overhead, number>>): SizeNode[] {
  const names: ReadonlyArray<[Overhead, string]> = [
    ['unmapped', '(unmapped)'],
    ['line-ends', '(line ends)'],
    ['map-comment', stage.mapPath === stage.generatedPath ? '(inline map)' : '(link to the map)'],
    ['byte-order-mark', '(byte-order mark)'],
  ];
  return names
    .map(([kind, name]) => ({ id: kind, kind, name, bytes: bytes[kind] ?? 0, children: [] }))
    .filter((node) => node.bytes > 0);
}

function doubtsAbout(stage: Stage): Reason[] {
  const doubts: Reason[] = [];
  const broken = stage.map.sections.map(brokenAt).find(Boolean);
  if (broken) {
    const text = `The map is damaged at ${formatGenerated(broken, stage.addressing)}. The affected code after that point is counted as unmapped.`;
    doubts.push({ code: 'damaged-map', text });
  }
  const { kind } = alignmentOf(stage);
  if (kind === 'shifted' || kind === 'foreign') {
    const text = `The map does not line up with ${basename(stage.generatedPath)}, so bytes may be counted for the wrong files. Validate it to see why.`;
    doubts.push({ code: kind === 'shifted' ? 'shifted' : 'foreign-map', text });
  }
  return doubts;
}

export interface Measurement extends Pick<SizeReport, 'measured' | 'reasons'> {
  readonly sources: readonly SizedSource[];
  readonly overhead: readonly SizeNode[];
}

/**
 * Assigns every byte of the generated file to a source or to overhead. Paths are relative to
 * `base`.
 */
export function* measure(stage: Stage, build: Build, base: string): Steps<Measurement> {
  const { cursor, measured, reasons } = chooseCursor(stage, build);
  yield;
  const all = finalSources(stage);
  const counter = new ByteCounter(stage, all, cursor);
  yield* counter.count();

  const sources: SizedSource[] = [];
  for (const [slot, found] of all.entries()) {
    const bytes = counter.bytes[slot] ?? 0;
    if (bytes === 0) continue;
    const { displayName } = found.source;
    const key = found.stage.keyOf(found.source);
    sources.push({ ...classifySource(stage, found, base), key, displayName, bytes });
    yield;
  }
  const unmapped = (counter.bytes[counter.unmapped] ?? 0) + (cursor.overhead.unmapped ?? 0);
  const overhead = overheadNodes(stage, { ...cursor.overhead, unmapped });
  return { measured, sources, overhead, reasons: [...reasons, ...doubtsAbout(stage)] };
}

export function* sizeReport(stage: Stage, build: Build): Steps<SizeReport> {
  const base = dirname(stage.mapPath);
  const { measured, sources, overhead, reasons } = yield* measure(stage, build, base);
  yield;
  const duplicates = findDuplicates(sources);
  const root = sizeTree(basename(stage.generatedPath), sources, duplicates, overhead);
  return { measured, root, duplicates, reasons };
}
