import { lastWhere } from './support/search';

/** A position in a text. Both numbers are 0-based, and columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
  /** Never set: it stops a `PrintedPosition` from passing as a `Position`. */
  readonly base?: 0;
}

/** A 1-based position, as editors and stack traces print it. */
export interface PrintedPosition {
  readonly line: number;
  readonly column: number;
  readonly base?: 1;
}

/** From `start` up to, and not including, `end`. */
export interface Span {
  readonly start: Position;
  readonly end: Position;
}

export const START: Position = { line: 0, column: 0 };

export function toPrinted({ line, column }: Position): PrintedPosition {
  return { line: line + 1, column: column + 1 };
}

export function fromPrinted({ line, column }: PrintedPosition): Position {
  return { line: line - 1, column: column - 1 };
}

export function formatPosition(position: Position): string {
  const { line, column } = toPrinted(position);
  return `${line}:${column}`;
}

/** How a generated file is addressed. In WebAssembly, a column is a byte offset. */
export type Addressing = 'lines' | 'bytes';

export function formatGenerated(position: Position, addressing: Addressing): string {
  return addressing === 'bytes' ? `0x${position.column.toString(16)}` : formatPosition(position);
}

/** `12:345`. Both numbers are at least 1, and have at most 15 digits so that they stay exact. */
const LINE_AND_COLUMN = /^0*([1-9]\d{0,14}):0*([1-9]\d{0,14})$/;

/** Parses a 1-based `LINE:COLUMN`. */
export function parsePosition(text: string): Position | null {
  const match = LINE_AND_COLUMN.exec(text.trim());
  return match && fromPrinted({ line: Number(match[1]), column: Number(match[2]) });
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

/** The index of the last of the sorted `starts` that is at or before `position`, or -1. */
export function lastAtOrBefore(starts: readonly Position[], position: Position): number {
  return lastWhere(starts.length, (at) => comparePositions(starts[at] ?? position, position) <= 0);
}

/**
 * Converts a position in an embedded text, which starts at `origin`, to a position in the outer
 * text. Columns change only on the embedded text's first line.
 */
export function addOffset({ line, column }: Position, origin: Position): Position {
  return { line: line + origin.line, column: column + (line === 0 ? origin.column : 0) };
}

export function subtractOffset({ line, column }: Position, origin: Position): Position {
  return { line: line - origin.line, column: column - (line === origin.line ? origin.column : 0) };
}

export function characterAt(start: Position): Span {
  return { start, end: { line: start.line, column: start.column + 1 } };
}

export function spanContains(span: Span, position: Position): boolean {
  return comparePositions(span.start, position) <= 0 && comparePositions(position, span.end) < 0;
}
