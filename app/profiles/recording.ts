import type { ProfileFormat } from '../api/profile';
import type { Reason } from '../base/failure';
import type { Position } from '../base/position';

/** A function as V8 records it. */
export interface RecordedFunction {
  readonly name: string;
  readonly url: string;
  /** Where the function starts. Null for native code. */
  readonly position: Position | null;
}

/** The nodes of all threads, as parallel arrays. */
export interface CallTree {
  /** An index into the recording's `functions`. */
  readonly functionOf: number[];
  /** `NO_NODE` for a root. */
  readonly parentOf: number[];
  /** In microseconds, or in bytes. */
  readonly selfOf: number[];
}

export const NO_NODE = -1;

/** What is kept of a profile once it has been read. */
export interface Recording {
  readonly format: ProfileFormat;
  readonly threads: number;
  readonly functions: readonly RecordedFunction[];
  readonly tree: CallTree;
  readonly warnings: readonly Reason[];
}

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isIndex(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

/** Reads a call frame whose lines and columns count from `base`. */
export function readCallFrame(frame: JsonObject, base: 0 | 1): RecordedFunction {
  const { functionName, url, lineNumber, columnNumber } = frame;
  const hasPosition =
    isIndex(lineNumber) && isIndex(columnNumber) && Math.min(lineNumber, columnNumber) >= base;
  return {
    name: typeof functionName === 'string' ? functionName : '',
    url: typeof url === 'string' ? url : '',
    position: hasPosition ? { line: lineNumber - base, column: columnNumber - base } : null,
  };
}

export function keyOf({ name, url, position }: RecordedFunction): string {
  return `${position?.line}:${position?.column}\n${url}\n${name}`;
}
