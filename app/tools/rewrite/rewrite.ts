import { basename } from 'pathe';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import {
  addOffset,
  comparePositions,
  type Position,
  START,
  subtractOffset,
} from '../../base/position';
import { countsSourceBytes } from '../../maps/dialects/metro';
import { isOriginal, sourcesOfChain } from '../chain';
import { moveSources, type OutputMap, ramSegments } from '../map-json';
import type { Losses } from '../outcome';
import { carryFields } from './carry-fields';
import { carryScopes, hasScopes } from './carry-scopes';
import { MappingsWriter } from './mappings-writer';
import {
  isBefore,
  mappingsOfSection,
  type OutputMapping,
  reportSectionLosses,
  unmappedAt,
} from './output-mappings';
import { type MapPart, ownSections, placeSections } from './part';
import { SourceTable } from './source-table';
import { traceMappings, withUtf16Column } from './trace-mappings';

interface RewritePlan {
  /** In the order of their offsets. */
  readonly parts: readonly MapPart[];
  readonly followsChains: boolean;
  readonly outputPath: string;
  readonly file: string | null;
}

/** Where a map's last mapping ends, so that the code after it can be marked as unmapped. */
function endOfPart(stage: Stage, last: OutputMapping): Position | null {
  const nextLine = last.isRange ? null : { line: last.start.line + 1, column: 0 };
  const file = stage.generated();
  const fileEnd = file?.positionOf(file.text.length);
  return fileEnd && isBefore(last.start, fileEnd) && isBefore(fileEnd, nextLine)
    ? fileEnd
    : nextLine;
}

/** A part's mappings, before its offset is added. `next` is where the following part starts. */
function* mappingsOfPart(
  stage: Stage,
  next: Position | null,
  losses: Losses,
): Generator<OutputMapping> {
  const sections = ownSections(stage);
  const lastMapped = sections.findLast((section) => section.segments().count > 0);
  for (const [index, section] of sections.entries()) {
    const end = sections[index + 1]?.offset ?? null;
    let last: OutputMapping | null = null;
    for (last of mappingsOfSection(stage, section, end, losses)) yield last;
    const limit = end ?? next;
    if (!limit || !last?.original || section !== lastMapped) continue;
    const stop = endOfPart(stage, last);
    if (stop && isBefore(stop, limit)) yield unmappedAt(stop);
  }
}

function writeParts(
  plan: RewritePlan,
  keepsColumnUnits: boolean,
  writer: MappingsWriter,
  losses: Losses,
): void {
  for (const [index, { stage, offset }] of plan.parts.entries()) {
    const following = plan.parts[index + 1];
    const next = following ? subtractOffset(following.offset, offset) : null;
    const converts = !keepsColumnUnits && countsSourceBytes(stage.map);
    const first = stage.map.firstMappingFrom(START);
    if (index > 0 && (!first || isBefore(START, first.start))) writer.add(unmappedAt(offset));
    const written = [...mappingsOfPart(stage, next, losses)];
    const mappings = converts ? written.map((mapping) => withUtf16Column(stage, mapping)) : written;
    const isChain =
      plan.followsChains && stage.map.sources.some((source) => stage.next(source).stage);
    for (const mapping of isChain ? traceMappings(stage, mappings, next, losses) : mappings)
      writer.add({ ...mapping, start: addOffset(mapping.start, offset) });
  }
}

/**
 * The later stages of the parts' chains. Reports broken chains, and scopes that will be dropped.
 */
function laterStages(listed: readonly StageSource[], losses: Losses): Stage[] {
  return listed.flatMap(({ stage, source }) => {
    const { stage: next, stop } = stage.next(source);
    if (stop) losses.add(stop.code, stop.text);
    if (next?.map.sections.some(hasScopes)) {
      const text = `The scopes of ${basename(next.mapPath)} are left out: they describe an intermediate file of the chain.`;
      losses.add('scopes', text);
    }
    return next ?? [];
  });
}

function reportLineOnlyMaps(stages: readonly Stage[], losses: Losses): void {
  const isLineOnly = (stage: Stage, wanted: boolean): boolean =>
    ownSections(stage).some(
      ({ segments }) => segments().count > 1 && segments().isLineOnly === wanted,
    );
  if (!stages.some((stage) => isLineOnly(stage, false))) return;
  for (const { mapPath } of stages.filter((stage) => isLineOnly(stage, true))) {
    const text = `${basename(mapPath)} maps only whole lines in some code. The new map cannot record that the columns there are unknown.`;
    losses.add('line-only-map', text);
  }
}

/** Rewrites one or more maps of any kind as one plain, valid revision 3 map. */
export function rewrite(plan: RewritePlan, losses: Losses): OutputMap {
  const { parts, followsChains, outputPath } = plan;
  const stages = parts.map(({ stage }) => stage);
  const sections = placeSections(parts);
  const own = sections.flatMap(({ stage, section }) =>
    section.sources.map((source) => ({ stage, source })),
  );
  const listed = followsChains ? stages.flatMap(sourcesOfChain) : own;
  const later = followsChains ? laterStages(listed, losses) : [];
  for (const section of [...stages, ...later].flatMap(ownSections))
    reportSectionLosses(section, losses);
  reportLineOnlyMaps(stages, losses);

  const sources = new SourceTable(outputPath, losses);
  for (const source of followsChains ? listed.filter(isOriginal) : listed) sources.add(source);

  const [only] = parts.length === 1 ? parts : [];
  const unmoved = only && comparePositions(only.offset, START) === 0 ? only.stage : null;
  const keepsColumnUnits = unmoved !== null && later.length === 0;
  const writer = new MappingsWriter(sources);
  writeParts(plan, keepsColumnUnits, writer, losses);
  const written = writer.finish();
  const scopes = carryScopes(sections, sources, written.names, losses);
  const fields = carryFields([...stages, ...later], unmoved, losses);
  // A Hermes map with no names is read as counting bytes (`countsSourceBytes`). If this one counts
  // UTF-16 units, give it an empty name.
  const countsBytes = keepsColumnUnits && countsSourceBytes(unmoved.map);
  if (fields.x_hermes_function_offsets && !countsBytes && written.names.length === 0)
    written.names.push('');

  const json = {
    version: 3,
    file: plan.file ?? undefined,
    ...sources.fields(),
    ...written,
    ...scopes,
    ...fields,
  };
  const segments = ramSegments(json);
  if (!unmoved || segments.length === 0) return { json, sources: sources.entries };
  for (const segment of segments) moveSources(segment, unmoved.mapPath, outputPath);
  const inSegments = unmoved.map.sources
    .slice(own.length)
    .map((source) => ({ stage: unmoved, source }));
  return { json, sources: [...sources.entries, ...inSegments] };
}

export function rewriteOne(
  stage: Stage,
  followsChains: boolean,
  outputPath: string,
  losses: Losses,
): OutputMap {
  const parts = [{ stage, offset: START }];
  return rewrite({ parts, followsChains, outputPath, file: stage.map.file }, losses);
}
