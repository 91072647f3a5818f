import { fromPrinted, type Position } from '../base/position';
import type { TextFile } from '../base/text/text-file';
import type { RawFrame } from './raw-trace';

/** Node's, Deno's, Bun's and Hermes's own scripts. */
const RUNTIME_FILE = /^(?:node|ext|bun):|^internal\/|^native$|\bInternalBytecode\.js$/;

export function hasPosition(frame: RawFrame): boolean {
  return frame.line !== null || frame.wasmOffset !== undefined;
}

/** No build can hold it: it has no position, or is in the runtime itself. */
export function isRuntimeFrame({ file, line, wasmOffset }: RawFrame): boolean {
  return (wasmOffset === undefined && !line) || RUNTIME_FILE.test(file ?? '');
}

/** It points into WebAssembly or Hermes bytecode, and not into text. */
export function isByteOffset({ wasmOffset, columnUnit }: RawFrame): boolean {
  return wasmOffset !== undefined || columnUnit === 'bytecode';
}

export function hasColumn(frame: RawFrame): boolean {
  return isByteOffset(frame) || (frame.column ?? -1) >= (frame.columnBase ?? 1);
}

/** Where a frame points, in the units of a map. A frame with no column points at its line's start. */
export function framePosition(frame: RawFrame, generated: () => TextFile | null): Position {
  if (frame.wasmOffset !== undefined) return { line: 0, column: frame.wasmOffset };
  const fromOne = (frame.column ?? 0) + (frame.columnBase === 0 ? 1 : 0);
  const { line, column } = fromPrinted({ line: frame.line ?? 1, column: fromOne || 1 });
  if (frame.columnUnit === 'bytecode') return { line, column: frame.column ?? 0 };
  const file = frame.columnUnit === 'utf8' ? generated() : null;
  return file ? file.fromUtf8Column({ line, column }) : { line, column };
}
