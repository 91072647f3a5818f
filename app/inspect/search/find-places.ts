import { basename } from 'pathe';
import type { ChunkSource, FoundLocation } from '../../api/calls/navigation-calls';
import type { Request } from '../../api/engine-api';
import type { Frame } from '../../api/report';
import { type StageSource, sourceByKey } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { formatGenerated, fromPrinted, type Position } from '../../base/position';
import { pathOf, tidySourceName } from '../../base/text/paths';
import type { TextFile } from '../../base/text/text-file';
import { plural } from '../../base/wording/quantities';
import { parseReport } from '../../reports/parse-report';
import { toSourceRef } from '../../symbolicate/answer';
import { answerFrames } from '../../symbolicate/symbolicate';
import { ReverseIndex } from '../explore/reverse-index';
import { openSource, type SearchContext, sourcesOfRelease } from './release-sources';
import { readTypedPlace, type TypedPlace } from './typed-place';

type TypedLine = Extract<TypedPlace, { kind: 'line' }>;
type PlaceInBuild = Omit<FoundLocation, 'build'>;

const MAX_WITH_SAME_NAME = 20;

function describe({ line, column }: TypedLine): string {
  return column === null ? `line ${line}` : `line ${line}, column ${column}`;
}

function problemIn(
  file: TextFile | null,
  name: string,
  { line, column }: TypedLine,
): string | null {
  if (line === 0 || column === 0) return 'Lines and columns count from 1.';
  if (!file) return null;
  if (line > file.lineCount) return `${name} has only ${plural(file.lineCount, 'line')}.`;
  const { length } = file.line(line - 1);
  if ((column ?? 1) <= length + 1) return null;
  return `Line ${line} of ${name} has only ${plural(length, 'character')}.`;
}

function positionOf({ line, column }: TypedLine): Position {
  return fromPrinted({ line: Math.max(line, 1), column: Math.max(column ?? 1, 1) });
}

function atOffset(stage: Stage, offset: number): PlaceInBuild {
  const file = basename(stage.generatedPath);
  const position = { line: 0, column: offset };
  const place = { source: null, file, position, isWholeLine: false };
  const description = `byte ${formatGenerated(position, 'bytes')}`;
  if (stage.addressing !== 'bytes')
    return {
      ...place,
      description,
      problem: `${file} is not WebAssembly. Type a line and column.`,
    };
  const size = stage.context.files.stat(stage.generatedPath)?.size ?? Number.POSITIVE_INFINITY;
  const problem = offset < size ? null : `${file} has only ${plural(size, 'byte')}.`;
  return { ...place, description, problem };
}

function inGenerated(stage: Stage, typed: TypedLine): PlaceInBuild {
  const file = basename(stage.generatedPath);
  return {
    source: null,
    file,
    position: positionOf(typed),
    isWholeLine: typed.column === null,
    description: describe(typed),
    problem: problemIn(stage.generated(), file, typed),
  };
}

function inOriginal({ stage, source }: StageSource, typed: TypedLine): PlaceInBuild {
  const text = stage.original(source);
  return {
    source: toSourceRef(stage, source),
    file: source.displayName,
    position: positionOf(typed),
    isWholeLine: typed.column === null,
    description: describe(typed),
    problem: problemIn(text.ok ? text.value : null, basename(source.displayName), typed),
  };
}

/** The sources whose path ends with the typed path, or that the typed path ends with. */
function sourcesNamed(sources: readonly ChunkSource[], file: string): ChunkSource[] {
  const typed = `/${pathOf(tidySourceName(file))}`.toLowerCase();
  const named = sources.filter(({ source }) => {
    const path = `/${pathOf(source.displayName)}`.toLowerCase();
    return path.endsWith(typed) || typed.endsWith(path);
  });
  return named
    .toSorted((a, b) => Number(a.source.isLibrary) - Number(b.source.isLibrary))
    .slice(0, MAX_WITH_SAME_NAME);
}

function inShownFiles(first: Stage, shown: string | null, typed: TypedPlace): PlaceInBuild[] {
  if (typed.kind === 'offset') return [atOffset(first, typed.offset)];
  const original = shown === null ? [] : [inOriginal(sourceByKey(first, shown), typed)];
  if (first.addressing === 'lines') return [inGenerated(first, typed), ...original];
  return typed.column === null ? [...original, atOffset(first, typed.line)] : original;
}

/** What `12`, `12:5` or `0x1f4` may mean in one build, or `cart.ts:12:5` in its release. */
export async function findPlaces(
  context: SearchContext,
  { build, source: shown, text }: Request<'findPlaces'>,
): Promise<FoundLocation[]> {
  for (const typed of readTypedPlace(text.trim())) {
    if (typed.kind === 'offset' || typed.file === null)
      return inShownFiles(context.stageById(build), shown, typed).map((at) => ({ ...at, build }));
    const { sources } = await sourcesOfRelease(context, build);
    const places = sourcesNamed(sources, typed.file).map((named) => ({
      ...inOriginal(openSource(context, named), typed),
      build: named.build,
    }));
    if (places.length > 0) return places;
  }
  return [];
}

/** Where to go for a line with no column: its first mapping, which skips the indentation. */
export function startOfLine(first: Stage, key: string | null, line: number): Position {
  const start = { line, column: 0 };
  if (key === null) {
    const mapped = first.map.firstStartFrom(start);
    return mapped?.line === line ? mapped : start;
  }
  const { stage, source } = sourceByKey(first, key);
  return { line, column: ReverseIndex.of(stage, source).columnsOn(line)[0] ?? 0 };
}

/**
 * Answers one typed frame as if it came from a crash: its build is chosen, and it gets a verdict.
 */
export function findFrames(builds: SearchContext, text: string): readonly Frame[] {
  const frame = text.trim();
  const [typed] = readTypedPlace(frame);
  if (frame === '' || typed?.kind === 'offset' || typed?.file === null) return [];
  // Some frame styles are recognised only below a message, or after `at`.
  const reports = [frame, `Error\n    ${frame}`, ...(typed ? [`Error\n    at ${frame}`] : [])];
  for (const report of reports) {
    const [trace] = parseReport(report).traces;
    if (trace && trace.frames.length > 0)
      return answerFrames(builds, { trace, relatedTraces: [] }, {}).frames;
  }
  return [];
}
