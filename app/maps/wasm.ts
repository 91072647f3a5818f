import { decodeUtf8 } from '../base/text/encoding';

const MAGIC = [0x00, 0x61, 0x73, 0x6d];
const HEADER_BYTES = 8;
/** The longest LEB128 encoding of a 32-bit number. */
const MAX_NUMBER_BYTES = 5;
const CUSTOM_SECTION = 0;
export const CODE_SECTION = 10;

export function isWasm(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, at) => bytes[at] === byte);
}

/** The LEB128 number at `start`, and the offset after it. */
export function readNumber(bytes: Uint8Array, start: number): [value: number, end: number] {
  let value = 0;
  let at = start;
  for (let scale = 1; at < start + MAX_NUMBER_BYTES; scale *= 128) {
    const byte = bytes[at++] ?? 0;
    value += (byte & 127) * scale;
    if (byte < 128) break;
  }
  return [value, at];
}

/** The length-prefixed bytes at `start`, and the offset after them. */
export function readSized(bytes: Uint8Array, start: number): [content: Uint8Array, end: number] {
  const [length, at] = readNumber(bytes, start);
  return [bytes.subarray(at, at + length), at + length];
}

interface WasmSection {
  readonly id: number | undefined;
  /** The offsets of the whole section, header included. */
  readonly start: number;
  readonly end: number;
  /** Set for the custom section that links to the map. */
  readonly mapUrl: string | null;
}

function mapUrlIn(custom: Uint8Array): string | null {
  const [name, afterName] = readSized(custom, 0);
  return decodeUtf8(name) === 'sourceMappingURL'
    ? decodeUtf8(readSized(custom, afterName)[0])
    : null;
}

export function* wasmSections(module: Uint8Array): Generator<WasmSection> {
  for (let start = HEADER_BYTES; start < module.length; ) {
    const id = module[start];
    const [content, end] = readSized(module, start + 1);
    const mapUrl = id === CUSTOM_SECTION ? mapUrlIn(content) : null;
    yield { id, start, end: Math.min(end, module.length), mapUrl };
    start = end;
  }
}

export function findWasmMapUrl(module: Uint8Array): string | null {
  for (const { mapUrl } of wasmSections(module)) if (mapUrl !== null) return mapUrl;
  return null;
}
