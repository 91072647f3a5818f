import { startsLikeArchive } from '../../app/artifacts/builds/file-kinds';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { decodeText } from '../../app/base/text/encoding';
import { tooLarge } from '../../app/base/too-large';
import { isWasm } from '../../app/maps/wasm';
import { errorCode } from './file-errors';

const SNIFFED_BYTES = 64;
/**
 * A control character other than white space, or an undecodable byte. An undecodable byte at the
 * very end is ignored, since the sample may stop in the middle of a character.
 */
const NOT_TEXT = /[^\P{Cc}\s]|\uFFFD./su;
/** Output shorter than this fraction of the input means that the file was not really brotli. */
const MIN_BROTLI_OUTPUT_RATIO = 0.5;

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/**
 * Brotli has no signature, so try it on any file that starts like neither text nor a known binary.
 */
function mayBeBrotli(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (isWasm(head) || startsLikeArchive(head)) return false;
  return NOT_TEXT.test(decodeText(head));
}

export function mayBeCompressed(path: string, head: Uint8Array): boolean {
  return isGzip(head) || path.endsWith('.br') || mayBeBrotli(head);
}

/** Decompresses gzip or brotli, and returns any other content unchanged. */
export function decompress(
  path: string,
  bytes: Uint8Array,
  limit: number = LIMITS.fileBytes,
  tooLargeFailure = (): Failure => tooLarge(`${path}, unpacked,`, limit),
): Uint8Array {
  if (!mayBeCompressed(path, bytes)) return bytes;
  // Imported lazily, since most runs read no compressed file.
  const { gunzipSync, brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  try {
    const unpacked = (isGzip(bytes) ? gunzipSync : brotliDecompressSync)(bytes, {
      maxOutputLength: limit,
    });
    if (isGzip(bytes) || path.endsWith('.br')) return unpacked;
    // Some uncompressed files happen to begin with a complete, tiny brotli stream.
    return unpacked.length > bytes.length * MIN_BROTLI_OUTPUT_RATIO ? unpacked : bytes;
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLargeFailure();
    if (!isGzip(bytes)) return bytes;
    throw new Failure(
      'invalid-gzip',
      `${path} is a gzip file that is damaged or cut off. Download it again.`,
    );
  }
}
