import { getOrCompute } from '../../../base/support/lazy';
import { lastWhere } from '../../../base/support/search';
import { readWasmFunctions, type WasmFunctions } from '../../../maps/wasm-functions';
import type { RawFrame } from '../../../reports/raw-trace';
import type { FrameRole } from '../expectation';
import type { Observation } from './observation';

/** The opcodes of the call instructions, as inclusive ranges. */
const CALLS = [[0x10, 0x15]] as const;
/**
 * The opcodes that can trap, in order: `unreachable`, `throw`, table and memory access, 32-bit and
 * 64-bit division, truncation, null references, and the prefixes of longer opcodes.
 */
const TRAPS = [
  [0x00, 0x00],
  [0x08, 0x0a],
  [0x25, 0x3e],
  [0x6d, 0x70],
  [0x7f, 0x82],
  [0xa8, 0xb1],
  [0xd4, 0xd4],
  [0xfb, 0xfe],
] as const;

const cachedFunctions = new WeakMap<Uint8Array, WasmFunctions>();

function describeInstruction(opcode: number | undefined): string {
  const isIn = ([first, last]: readonly [number, number]): boolean =>
    opcode !== undefined && first <= opcode && opcode <= last;
  if (CALLS.some(isIn)) return 'a call';
  return TRAPS.some(isIn) ? 'one that can trap' : 'another';
}

/**
 * Checks that a frame is at an instruction that calls or traps, in the function whose index it
 * gives.
 */
export function observeWasm(module: Uint8Array, role: FrameRole, frame: RawFrame): Observation[] {
  const { imported, starts } = getOrCompute(cachedFunctions, module, () =>
    readWasmFunctions(module),
  );
  if (starts.length === 0) return [];
  const offset = frame.wasmOffset ?? 0;
  const kind = role === 'caller' ? 'caller' : 'fault';
  const instruction: Observation = [`${kind}: instruction`, describeInstruction(module[offset])];
  const printed = /wasm-function\[(\d+)\]/.exec(frame.text)?.[1];
  if (printed === undefined) return [instruction];
  const found = imported + lastWhere(starts.length, (index) => (starts[index] ?? 0) <= offset);
  return [instruction, ['function number', found === Number(printed) ? 'the same' : 'another']];
}
