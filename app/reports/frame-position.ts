import { fromPrinted, type Position } from '../base/position';
import type { TextFile } from '../base/text/text-file';
import type { RawFrame } from './raw-trace';

/** Node's, Deno's, Bun's and Hermes's own scripts. */
const RUNTIME_FILE = /^(?:node|ext|bun):|^internal\/|^native$|\bInternalBytecode\.js$/;

export function hasPosition(frame: RawFrame): boolean {
  return frame.line !== null || frame.wasmOffset !== undefined;
}

/**
 * True for a frame that belongs to no build: it has no position, or is in the runtime's own code.
 */
export function isRuntimeFrame({ file, line, wasmOffset }: RawFrame): boolean {
  return (wasmOffset === undefined && !line) || RUNTIME_FILE.test(file ?? '');
}

/** True if the frame points into WebAssembly or Hermes bytecode, and not into text. */
export function isByteOffset({ wasmOffset, columnUnit }: RawFrame): boolean {
  return wasmOffset !== undefined || columnUnit === 'bytecode';
}

export function hasColumn(frame: RawFrame): boolean {
  return isByteOffset(frame) || (frame.column ?? -1) >= (frame.columnBase ?? 1);
}

/** A frame's 0-based position, in a map's units. With no column, it is the start of the line. */
export function framePosition(frame: RawFrame, generated: () => TextFile | null): Position {
  if (frame.wasmOffset !== undefined) return { line: 0, column: frame.wasmOffset };
  const oneBasedColumn = (frame.column ?? 0) + (frame.columnBase === 0 ? 1 : 0);
  const { line, column } = fromPrinted({ line: frame.line ?? 1, column: oneBasedColumn || 1 });
  if (frame.columnUnit === 'bytecode') return { line, column: frame.column ?? 0 };
  const file = frame.columnUnit === 'utf8' ? generated() : null;
  return file ? file.fromUtf8Column({ line, column }) : { line, column };
}
