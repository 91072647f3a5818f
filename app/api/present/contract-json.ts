import type { Reason } from '../../base/failure';
import { toPrinted } from '../../base/position';
import { splitCrashes } from '../../reports/crashes';
import type { RawFrame } from '../../reports/raw-trace';
import type { Ownership } from '../ownership';
import type { Occurrence, Problem } from '../problems';
import type {
  BuildChoice,
  BuildOption,
  Confidence,
  Frame,
  Match,
  MatchBasis,
  NameOrigin,
  Original,
  Report,
  Tie,
  Trace,
} from '../report';
import type { Lookup } from '../views';
import { type ChangesJson, changesJson } from './changes-json';
import { type CrashSummary, summariseCrash } from './crash-summary';
import { problemText } from './problem-text';

// The JSON that the command line prints. Programs rely on it: add fields, and never change one.

interface LocationJson {
  source: string | null;
  path: string;
  line: number;
  column: number;
}

interface VerdictJson {
  match: Match;
  reasons: readonly Reason[];
}

export interface LookupJson extends VerdictJson {
  stages: Array<{ file: string; map: string; line: number; column: number }>;
  original: (LocationJson & { name: string | null }) | null;
}

export interface GeneratedJson {
  file: string | null;
  line: number | null;
  column: number | null;
  function: string | null;
  wasmOffset?: number;
  debugId?: string;
}

interface OccurrenceJson {
  text: string;
  line?: number;
  column?: number;
  segment?: number;
  value?: string;
}

export interface ProblemJson extends Reason {
  severity: Problem['severity'];
  count: number;
  occurrences: OccurrenceJson[];
}

interface FrameJson extends VerdictJson {
  generated: GeneratedJson;
  original:
    | (LocationJson & {
        function: string | null;
        functionFrom: NameOrigin | null;
        functionGuessed: boolean;
      })
    | null;
  label: string;
  library: boolean;
  inlined: boolean;
  folded: GeneratedJson[];
  ownership?: Ownership;
  textAfter?: string;
}

interface BuildJson {
  file: string | null;
  chosen: (BuildOption & { basis: MatchBasis; why: string }) | null;
  runnerUp: BuildOption | null;
  confidence: Confidence | null;
  confidenceWhy: string | null;
  confidenceNext: string | null;
  tie: Pick<Tie, 'releases' | 'text'> | null;
  doubts: readonly Reason[];
  correction: {
    kind: string;
    lines: number;
    columns: number;
    text: string;
    applied: boolean;
  } | null;
}

interface SummaryJson {
  status: CrashSummary['status'];
  text: string;
  original: (LocationJson & { function: string | null }) | null;
  releases: readonly string[];
  confidence: Confidence | null;
  warnings: readonly string[];
}

export interface TraceJson
  extends Pick<
    Trace,
    | 'message'
    | 'translatedMessage'
    | 'relation'
    | 'textBefore'
    | 'textBetween'
    | 'omittedFrames'
    | 'explanation'
    | 'bugId'
    | 'known'
  > {
  /** Only the first trace of a crash has it. */
  summary?: SummaryJson;
  changes?: ChangesJson;
  frames: FrameJson[];
  builds: BuildJson[];
}

export interface ReportJson {
  traces: TraceJson[];
  textAfter?: string;
}

function locationJson({ source, position }: Original): LocationJson {
  return { source: source.name, path: source.displayName, ...toPrinted(position) };
}

export function lookupJson({ original, match, reasons, stages }: Lookup): LookupJson {
  return {
    original: original && { ...locationJson(original), name: original.name },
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

export function generatedJson(raw: RawFrame): GeneratedJson {
  const { file, line, column, wasmOffset, debugId } = raw;
  return { file, line, column, function: raw.function, wasmOffset, debugId };
}

function frameJson(frame: Frame): FrameJson {
  const { raw, original, match, reasons, label } = frame;
  return {
    generated: generatedJson(raw),
    original: original && {
      ...locationJson(original),
      function: frame.function,
      functionFrom: frame.nameOrigin,
      functionGuessed: frame.isNameGuessed,
    },
    match,
    reasons,
    label,
    library: frame.isLibrary,
    inlined: frame.isInlined,
    folded: frame.folded.map(generatedJson),
    ownership: frame.ownership,
    textAfter: raw.textAfter,
  };
}

function buildJson({
  file,
  options: [first, second],
  winner,
  certainty,
  tie,
  doubts,
  correction,
}: BuildChoice): BuildJson {
  return {
    file,
    chosen: first && winner ? { ...first, ...winner } : null,
    runnerUp: (winner && second) ?? null,
    confidence: certainty?.level ?? null,
    confidenceWhy: certainty?.why ?? null,
    confidenceNext: certainty?.next ?? null,
    tie: tie && { releases: tie.releases, text: tie.text },
    doubts,
    correction: correction && {
      kind: correction.kind,
      lines: correction.by.line,
      columns: correction.by.column,
      text: correction.text,
      applied: correction.isApplied,
    },
  };
}

function traceJson({
  message,
  translatedMessage,
  relation,
  textBefore,
  textBetween,
  frames,
  builds,
  omittedFrames,
  explanation,
  bugId,
  known,
  changes,
}: Trace): TraceJson {
  return {
    message,
    translatedMessage,
    relation,
    textBefore,
    textBetween,
    frames: frames.map(frameJson),
    builds: builds.map(buildJson),
    omittedFrames,
    explanation,
    bugId,
    known,
    changes: changes && changesJson(changes),
  };
}

function summaryJson({ status, sentences, frame, release, warnings }: CrashSummary): SummaryJson {
  return {
    status,
    text: sentences.join(' '),
    original: frame?.original
      ? { ...locationJson(frame.original), function: frame.function }
      : null,
    releases: release?.names ?? [],
    confidence: release?.confidence ?? null,
    warnings,
  };
}

export function tracesJson(traces: readonly Trace[]): TraceJson[] {
  return splitCrashes(traces).flatMap((crash) =>
    crash.map((trace, index) => ({
      summary: index === 0 ? summaryJson(summariseCrash(crash)) : undefined,
      ...traceJson(trace),
    })),
  );
}

export function reportJson({ traces, textAfter }: Report): ReportJson {
  return { traces: tracesJson(traces), textAfter: textAfter || undefined };
}
