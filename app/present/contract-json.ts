import type { Answer, Frame, Match, Original, Report } from '../api/report';
import type { Reason } from '../failure';
import { toPrinted } from '../position';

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

interface AnswerJson extends VerdictJson {
  original: (PlaceJson & { name: string | null }) | null;
}

interface FrameJson extends VerdictJson {
  generated: {
    file: string | null;
    line: number | null;
    column: number | null;
    function: string | null;
    wasmOffset?: number;
  };
  original: (PlaceJson & { function: string | null }) | null;
  label: string;
  library: boolean;
}

interface ReportJson {
  traces: Array<{ message: string; frames: FrameJson[] }>;
}

function placeJson({ source, position }: Original): PlaceJson {
  return { source: source.name, path: source.displayName, ...toPrinted(position) };
}

export function answerJson({ original, match, reasons }: Answer): AnswerJson {
  return { original: original && { ...placeJson(original), name: original.name }, match, reasons };
}

function frameJson(frame: Frame): FrameJson {
  const { raw, original, match, reasons, label } = frame;
  const { file, line, column, wasmOffset } = raw;
  return {
    generated: { file, line, column, function: raw.function, wasmOffset },
    original: original && { ...placeJson(original), function: frame.function },
    match,
    reasons,
    label,
    library: frame.isLibrary,
  };
}

export function reportJson({ traces }: Report): ReportJson {
  return {
    traces: traces.map(({ message, frames }) => ({ message, frames: frames.map(frameJson) })),
  };
}
