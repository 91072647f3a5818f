import { lastWhere } from './support/search';

/** A place in a text. Both numbers are 0-based, and columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
  /** Never set: it stops a `PrintedPosition` from passing as a `Position`. */
  readonly base?: 0;
}

/** A place as people, editors and stack traces write it: 1-based. */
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

/** Reads `LINE:COLUMN` as a person types it. */
export function parsePosition(text: string): Position | null {
  const match = /^0*([1-9]\d{0,14}):0*([1-9]\d{0,14})$/.exec(text.trim());
  return match && fromPrinted({ line: Number(match[1]), column: Number(match[2]) });
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

/** Among positions in order, the index of the last that is at or before `position`, or -1. */
export function lastAtOrBefore(starts: readonly Position[], position: Position): number {
  return lastWhere(starts.length, (at) => comparePositions(starts[at] ?? position, position) <= 0);
}

/** Places a position of a text that starts at `origin`. Only its first line moves sideways. */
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
