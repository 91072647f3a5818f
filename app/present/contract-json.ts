import type { Occurrence, Problem } from '../api/problems';
import type { Frame, Match, NameOrigin, Original, Report } from '../api/report';
import type { Reason } from '../failure';
import type { Lookup } from '../look-up';
import { toPrinted } from '../position';
import type { RawFrame } from '../report/raw-trace';
import { problemText } from './problem-text';

// The JSON that the command line prints. Programs rely on it: add fields, and never change one.

interface PlaceJson {
  source: string | null;
  path: string;
  line: number;
  column: number;
}

interface VerdictJson {
  match: Match;
  reasons: readonly Reason[];
}

interface LookupJson extends VerdictJson {
  stages: Array<{ file: string; map: string; line: number; column: number }>;
  original: (PlaceJson & { name: string | null }) | null;
}

interface GeneratedJson {
  file: string | null;
  line: number | null;
  column: number | null;
  function: string | null;
  wasmOffset?: number;
}

interface OccurrenceJson {
  text: string;
  line?: number;
  column?: number;
  segment?: number;
  value?: string;
}

interface ProblemJson extends Reason {
  severity: Problem['severity'];
  count: number;
  occurrences: OccurrenceJson[];
}

interface FrameJson extends VerdictJson {
  generated: GeneratedJson;
  original: (PlaceJson & { function: string | null; functionFrom: NameOrigin | null }) | null;
  label: string;
  library: boolean;
  inlined: boolean;
  folded: GeneratedJson[];
}

interface ReportJson {
  traces: Array<{ message: string; frames: FrameJson[] }>;
}

function placeJson({ source, position }: Original): PlaceJson {
  return { source: source.name, path: source.displayName, ...toPrinted(position) };
}

export function lookupJson({ original, match, reasons, stages }: Lookup): LookupJson {
  return {
    original: original && { ...placeJson(original), name: original.name },
    match,
    reasons,
    stages: stages.map(({ file, map, position }) => ({ file, map, ...toPrinted(position) })),
  };
}

function occurrenceJson({ text, position, segment }: Occurrence): OccurrenceJson {
  const where = position && toPrinted(position);
  return { text, ...where, segment: segment && segment.index + 1, value: segment?.value };
}

export function problemJson(problem: Problem): ProblemJson {
  const { severity, code, count, occurrences } = problem;
  return {
    severity,
    code,
    text: problemText(problem),
    count,
    occurrences: occurrences.map(occurrenceJson),
  };
}

function generatedJson(raw: RawFrame): GeneratedJson {
  const { file, line, column, wasmOffset } = raw;
  return { file, line, column, function: raw.function, wasmOffset };
}

function frameJson(frame: Frame): FrameJson {
  const { raw, original, match, reasons, label } = frame;
  return {
    generated: generatedJson(raw),
    original: original && {
      ...placeJson(original),
      function: frame.function,
      functionFrom: frame.nameOrigin,
    },
    match,
    reasons,
    label,
    library: frame.isLibrary,
    inlined: frame.isInlined,
    folded: frame.folded.map(generatedJson),
  };
}

export function reportJson({ traces }: Report): ReportJson {
  return {
    traces: traces.map(({ message, frames }) => ({ message, frames: frames.map(frameJson) })),
  };
}
