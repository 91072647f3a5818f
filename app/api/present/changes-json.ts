import { toPrinted } from '../../base/position';
import type {
  ChangedLine,
  ChangesAnswer,
  CodeHistory,
  FunctionChange,
  OtherRelease,
  ReleasePlace,
} from '../changes';

// Programs rely on these shapes: add fields, and never change one.

interface PlaceJson {
  path: string;
  line: number;
  column: number;
}

interface FunctionJson
  extends Pick<FunctionChange, 'label' | 'role' | 'status' | 'why' | 'otherName' | 'omittedLines'> {
  place: PlaceJson;
  otherPlace: PlaceJson | null;
  lineChanged: boolean;
  fileChanged: boolean;
  lines: Array<Omit<ChangedLine, 'followsGap'>>;
}

export interface ChangesJson {
  text: string;
  warnings: readonly string[];
  release: string | null;
  comparedWith: OtherRelease | null;
  history: CodeHistory | null;
  functions: FunctionJson[];
}

function placeJson({ source, position }: ReleasePlace): PlaceJson {
  return { path: source.displayName, ...toPrinted(position) };
}

function functionJson(change: FunctionChange): FunctionJson {
  const { label, role, status, why, place, otherPlace, otherName, omittedLines } = change;
  return {
    label,
    role,
    status,
    why,
    place: placeJson(place),
    otherPlace: otherPlace && placeJson(otherPlace),
    otherName,
    lineChanged: change.isLineChanged,
    fileChanged: change.isFileChanged,
    lines: change.lines.map(({ kind, line, text }) => ({ kind, line: line + 1, text })),
    omittedLines,
  };
}

export function changesJson({ changes, sentences, warnings }: ChangesAnswer): ChangesJson {
  return {
    text: sentences.join(' '),
    warnings,
    release: changes?.release ?? null,
    comparedWith: changes?.comparedWith ?? null,
    history: changes?.history ?? null,
    functions: changes?.functions.map(functionJson) ?? [],
  };
}
