import { basename } from 'pathe';
import { brokenAt } from '../anatomy/segment-rows';
import type { Overhead, SizeNode, SizeReport } from '../api/sizes';
import type { Build } from '../builds/build';
import { finalSources } from '../explore/sources';
import type { Reason } from '../failure';
import { alignmentOf } from '../fit/alignment';
import type { Stage } from '../lookup/stage';
import { formatGenerated } from '../position';
import type { Steps } from '../support/steps';
import { chooseRuler } from './choose-ruler';
import { findDuplicates, type SizedSource, sizeTree } from './size-tree';
import { placeOf } from './source-place';
import { Tally } from './tally';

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
    const text = `The map is damaged at ${formatGenerated(broken, stage.addressing)}. What it cannot describe from there counts as unmapped.`;
    doubts.push({ code: 'damaged-map', text });
  }
  const { kind } = alignmentOf(stage);
  if (kind === 'shifted' || kind === 'foreign') {
    const text = `The map does not line up with ${basename(stage.generatedPath)}, so bytes may be counted for the wrong files. Validate it to see why.`;
    doubts.push({ code: kind === 'shifted' ? 'shifted' : 'foreign-map', text });
  }
  return doubts;
}

/** Accounts for every byte of a stage's generated file. */
export function* sizeReport(stage: Stage, build: Build): Steps<SizeReport> {
  const { ruler, measured, reasons } = chooseRuler(stage, build);
  yield;
  const sources = finalSources(stage);
  const tally = new Tally(stage, sources, ruler);
  yield* tally.count();

  const sized: SizedSource[] = [];
  for (const [slot, found] of sources.entries()) {
    const bytes = tally.bytes[slot] ?? 0;
    if (bytes === 0) continue;
    const { displayName } = found.source;
    sized.push({
      ...placeOf(stage, found),
      key: found.stage.keyOf(found.source),
      displayName,
      bytes,
    });
    yield;
  }
  const duplicates = findDuplicates(sized);
  const unmapped = (tally.bytes[tally.unmapped] ?? 0) + (ruler.overhead.unmapped ?? 0);
  const overhead = overheadNodes(stage, { ...ruler.overhead, unmapped });
  const root = sizeTree(basename(stage.generatedPath), sized, duplicates, overhead);
  yield;
  return { measured, root, duplicates, reasons: [...reasons, ...doubtsAbout(stage)] };
}
