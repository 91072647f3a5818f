import { decodeUtf8 } from '../text/encoding';

const MAGIC = [0x00, 0x61, 0x73, 0x6d];
const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;

export function isWasm(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, at) => bytes[at] === byte);
}

/** The bytes at `start` that a LEB128 length announces, and the offset after them. */
function readSized(bytes: Uint8Array, start: number): [content: Uint8Array, end: number] {
  let length = 0;
  let at = start;
  for (let scale = 1; at < start + 5; scale *= 128) {
    const byte = bytes[at++] ?? 0;
    length += (byte & 127) * scale;
    if (byte < 128) break;
  }
  return [bytes.subarray(at, at + length), at + length];
}

export function findWasmMapUrl(module: Uint8Array): string | null {
  for (let at = HEADER_BYTES; at < module.length; ) {
    const [section, end] = readSized(module, at + 1);
    if (module[at] === CUSTOM_SECTION) {
      const [name, afterName] = readSized(section, 0);
      if (decodeUtf8(name) === 'sourceMappingURL')
        return decodeUtf8(readSized(section, afterName)[0]);
    }
    at = end;
  }
  return null;
}
