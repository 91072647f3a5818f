import type { Build } from '../../artifacts/builds/build';
import { isInOtherPackage, pathsOf, sharedTrailingFolders } from '../../artifacts/builds/names';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { sourcesNamed } from '../../artifacts/builds/source-index';
import type { Stage } from '../../artifacts/lookup/stage';
import { fromPrinted, type Position } from '../../base/position';
import { groupBy } from '../../base/support/collections';
import { getOrCompute, lazy } from '../../base/support/lazy';
import { highestScoring } from '../../base/support/search';
import { lastPart, pathOf, tidySourceName } from '../../base/text/paths';
import type { Mapping } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import type { RawFrame } from '../../reports/raw-trace';

/** A frame's position, taken as a position in a source. */
export interface SourcePosition {
  readonly raw: RawFrame;
  readonly position: Position;
  /** Of the mappings into that source line, the one with the nearest column. */
  readonly mapping: Mapping | null;
  /** A mapping points at this position, as it must if a tool produced the frame from this map. */
  readonly isMapped: boolean;
  /** False where the source's text has no such position. */
  readonly exists: boolean;
}

/** A source that the frames of one file may be in. */
export interface SourceMatch {
  readonly build: Build;
  readonly stage: Stage;
  readonly source: MapSource;
  /** How many folders the frames' path shares with the source's. */
  readonly folders: number;
  /** Computed on first use, since it decodes the source's mappings. */
  readonly positions: () => readonly SourcePosition[];
}

/** Some tools print the columns of a mapped trace from 0. */
const COLUMN_TOLERANCE = 1;

/** The path of a frame or a source, with no scheme, project name or leading dots. */
export function plainPath(name: string): string {
  return pathOf(tidySourceName(name)).replace(/^(?:\.{0,2}\/)+/, '');
}

/**
 * Whether one path ends with the other. An HTTP URL has a complete path, so it cannot be the
 * shorter.
 */
function mayBeSameFile(url: string, sourcePath: string): boolean {
  const [printed, listed] = [`/${plainPath(url)}`, `/${sourcePath}`];
  return printed.endsWith(listed) || (listed.endsWith(printed) && !/^https?:/.test(url));
}

const cachedLines = new WeakMap<MapSource, Map<number | undefined, Mapping[]>>();

function positionIn(stage: Stage, source: MapSource, raw: RawFrame): SourcePosition {
  const lines = getOrCompute(cachedLines, source, () =>
    groupBy(stage.map.mappingsInto(source), ({ original }) => original?.position.line),
  );
  const printed = fromPrinted({ line: raw.line ?? 1, column: raw.column || 1 });
  const distance = ({ original }: Mapping): number =>
    Math.abs((original?.position.column ?? 0) - printed.column);
  const [mapping = null] = highestScoring(lines.get(printed.line) ?? [], (each) => -distance(each));
  const position = (raw.column ? null : mapping?.original?.position) ?? printed;
  const text = stage.original(source);
  return {
    raw,
    position,
    mapping,
    isMapped: mapping !== null && (!raw.column || distance(mapping) <= COLUMN_TOLERANCE),
    exists: !text.ok || text.value.has(position),
  };
}

/** The sources of a build that a URL may name. */
export function matchSources(
  reader: BuildReader,
  build: Build,
  url: string,
  frames: readonly RawFrame[],
): SourceMatch[] {
  const opened = reader.stageOf(build);
  if (!opened.ok) return [];
  const stage = opened.value;
  const path = plainPath(url);
  return sourcesNamed(stage, lastPart(path)).flatMap((source) => {
    const sourcePath = plainPath(source.reference ?? '');
    if (!mayBeSameFile(url, sourcePath)) return [];
    if (isInOtherPackage(`/${path}`, [`/${sourcePath}`, ...pathsOf(build)])) return [];
    const positions = lazy(() => frames.map((raw) => positionIn(stage, source, raw)));
    return { build, stage, source, folders: sharedTrailingFolders(path, sourcePath), positions };
  });
}
