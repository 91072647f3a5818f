import { basename } from 'pathe';
import { generatedPathOf } from '../artifacts/builds/file-kinds';
import type { Stage } from '../artifacts/lookup/stage';
import { comparePositions, type Position } from '../base/position';
import { TextFile } from '../base/text/text-file';
import { plural } from '../base/wording/quantities';
import { sourcesOfChain } from './chain';
import type { MapJson } from './map-json';
import type { Losses } from './outcome';
import { type MapPart, refuseOverlaps } from './rewrite/part';
import { rewrite, rewriteOne } from './rewrite/rewrite';

/** A new map, and a sentence about what was done. */
export interface MapResult {
  readonly json: MapJson;
  readonly summary: string;
}

export function flatten(stage: Stage, outputPath: string, losses: Losses): MapResult {
  const { json, sources } = rewriteOne(stage, true, outputPath, losses);
  const stages = new Set([stage, ...sourcesOfChain(stage).map((listed) => listed.stage)]);
  const count = [...stages].reduce((sum, { map }) => sum + map.sections.length, 0);
  return {
    json,
    summary: `Flattened ${plural(count, 'map')} into one, with ${plural(sources.length, 'source')}.`,
  };
}

export function join(given: readonly MapPart[], outputPath: string, losses: Losses): MapResult {
  const parts = given.toSorted((a, b) => comparePositions(a.offset, b.offset));
  refuseOverlaps(parts);
  const file = basename(generatedPathOf(outputPath));
  const { json, sources } = rewrite({ parts, followsChains: false, outputPath, file }, losses);
  return {
    json,
    summary: `Joined ${plural(parts.length, 'map')}, with ${plural(sources.length, 'source')}.`,
  };
}

/** The position where a bundle starts once `prefix` is put in front of it. */
export function offsetAfter(prefix: string): Position {
  return new TextFile(prefix).positionOf(prefix.length);
}

export function shift(
  stage: Stage,
  offset: Position,
  outputPath: string,
  losses: Losses,
): MapResult {
  const parts = [{ stage, offset }];
  const { json } = rewrite(
    { parts, followsChains: false, outputPath, file: stage.map.file },
    losses,
  );
  const summary = `Moved the mappings down by ${plural(offset.line, 'line')}, and those of the first line right by ${plural(offset.column, 'column')}.`;
  return { json, summary };
}
