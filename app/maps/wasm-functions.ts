import { CODE_SECTION, readNumber, readSized, wasmSections } from './wasm';

const IMPORT_SECTION = 2;
const IMPORT_KINDS = { function: 0, table: 1, memory: 2, global: 3, tag: 4 };
/** `ref null` and `ref`. Each is followed by a number for the type that it refers to. */
const REFERENCE_TYPES = [0x63, 0x64];

/** Where a module's functions are. Imported functions are numbered first, and have no code. */
export interface WasmFunctions {
  readonly imported: number;
  /** The offset at which each body starts, and then the end of the last. */
  readonly starts: readonly number[];
}

function skipNumber(bytes: Uint8Array, at: number): number {
  return readNumber(bytes, at)[1];
}

function skipType(bytes: Uint8Array, at: number): number {
  return REFERENCE_TYPES.includes(bytes[at] ?? 0) ? skipNumber(bytes, at + 1) : at + 1;
}

function skipLimits(bytes: Uint8Array, at: number): number {
  const afterMinimum = skipNumber(bytes, at + 1);
  const hasMaximum = ((bytes[at] ?? 0) & 1) === 1;
  return hasMaximum ? skipNumber(bytes, afterMinimum) : afterMinimum;
}

function skipImport(bytes: Uint8Array, kind: number | undefined, at: number): number {
  if (kind === IMPORT_KINDS.table) return skipLimits(bytes, skipType(bytes, at));
  if (kind === IMPORT_KINDS.memory) return skipLimits(bytes, at);
  if (kind === IMPORT_KINDS.global) return skipType(bytes, at) + 1;
  return skipNumber(bytes, kind === IMPORT_KINDS.tag ? at + 1 : at);
}

export function readWasmFunctions(module: Uint8Array): WasmFunctions {
  let imported = 0;
  const starts: number[] = [];
  for (const { id, start, end } of wasmSections(module)) {
    // Skip the section's ID, its size and its count of entries.
    let at = skipNumber(module, skipNumber(module, start + 1));
    while (id === IMPORT_SECTION && at < end) {
      const afterNames = readSized(module, readSized(module, at)[1])[1];
      if (module[afterNames] === IMPORT_KINDS.function) imported++;
      at = skipImport(module, module[afterNames], afterNames + 1);
    }
    if (id !== CODE_SECTION) continue;
    for (; at < end; at = readSized(module, at)[1]) starts.push(at);
    starts.push(end);
  }
  return { imported, starts };
}
