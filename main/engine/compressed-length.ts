import type { Compression } from '../../app/base/ports';

/**
 * Uses zlib's defaults: level 6 for gzip, and quality 11 for brotli. The work runs on Node's thread
 * pool, so other calls are answered meanwhile.
 */
export async function compressedLength(
  bytes: Uint8Array,
  compression: Compression,
): Promise<number> {
  // Imported lazily, since most runs compress nothing.
  const { createGzip, createBrotliCompress } = process.getBuiltinModule('node:zlib');
  const stream = compression === 'gzip' ? createGzip() : createBrotliCompress();
  let length = 0;
  for await (const output of stream.end(bytes)) length += output.length;
  return length;
}
