import { startsLikeArchive } from '../../app/artifacts/builds/file-kinds';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { decodeText } from '../../app/base/text/encoding';
import { tooLarge } from '../../app/base/too-large';
import { isWasm } from '../../app/maps/wasm';
import { errorCode } from './file-errors';

const SNIFFED_BYTES = 64;

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Brotli has no signature. A file that starts like neither text nor a known binary is worth a try. */
function mayBeBrotli(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (isWasm(head) || startsLikeArchive(head)) return false;
  return /[^\P{Cc}\s]|\uFFFD./su.test(decodeText(head));
}

export function mayBeCompressed(path: string, head: Uint8Array): boolean {
  return isGzip(head) || path.endsWith('.br') || mayBeBrotli(head);
}

/** A file's content, unpacked where it was saved as it travels: in gzip or brotli. */
export function decompress(
  path: string,
  bytes: Uint8Array,
  limit: number = LIMITS.fileBytes,
  pastLimit = (): Failure => tooLarge(`${path}, unpacked,`, limit),
): Uint8Array {
  if (!mayBeCompressed(path, bytes)) return bytes;
  // Loaded here, so that the usual run does not pay for it.
  const { gunzipSync, brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  try {
    const unpacked = (isGzip(bytes) ? gunzipSync : brotliDecompressSync)(bytes, {
      maxOutputLength: limit,
    });
    // Some plain files happen to begin with a whole, tiny brotli stream.
    return isGzip(bytes) || path.endsWith('.br') || unpacked.length * 2 > bytes.length
      ? unpacked
      : bytes;
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw pastLimit();
    if (!isGzip(bytes)) return bytes;
    throw new Failure(
      'invalid-gzip',
      `${path} is a gzip file that is damaged or cut off. Download it again.`,
    );
  }
}
