import type { Readable } from 'node:stream';
import { tooLarge } from '../../app/base/too-large';

/**
 * Yields a stream's chunks, and throws once they exceed `limit` bytes. `what` names it in the
 * error.
 */
export async function* limitedChunks(
  stream: Readable,
  what: string,
  limit: number,
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > limit) throw tooLarge(what, limit);
    yield chunk;
  }
}

export async function readStream(stream: Readable, what: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of limitedChunks(stream, what, limit)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
