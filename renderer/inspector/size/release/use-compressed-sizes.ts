import { useEffect, useState } from 'react';
import type { ChunkSize } from '../../../../app/api/sizes';
import type { Reason } from '../../../../app/base/failure';
import type { Compression } from '../../../../app/base/ports';
import { host } from '../../../host';

/** Chunks are compressed in batches of about this size, to show progress and to be able to stop. */
const BATCH_BYTES = 2 ** 19;

export interface CompressedSizes {
  /** The sizes so far, in the order of the chunks. Null for a chunk with no bundle. */
  readonly sizes: ReadonlyArray<number | null>;
  readonly error: Reason | null;
}

const NONE_YET: CompressedSizes = { sizes: [], error: null };

function nextBatch(chunks: readonly ChunkSize[], from: number): string[] {
  const builds: string[] = [];
  let bytes = 0;
  for (const chunk of chunks.slice(from)) {
    builds.push(chunk.build);
    bytes += chunk.bytes;
    if (bytes >= BATCH_BYTES) break;
  }
  return builds;
}

/** Compresses the chunks while `isWanted`, and goes on from there when it is wanted again. */
export function useCompressedSizes(
  chunks: readonly ChunkSize[],
  compression: Compression,
  isWanted: boolean,
): CompressedSizes {
  const [latest, setLatest] = useState({ chunks, ...NONE_YET });
  const { sizes, error } = latest.chunks === chunks ? latest : NONE_YET;
  useEffect(() => {
    if (!isWanted || error || sizes.length === chunks.length) return;
    let isCurrent = true;
    const builds = nextBatch(chunks, sizes.length);
    host.call('compressedSizes', { builds, compression }).then((reply) => {
      if (!isCurrent) return;
      if (reply.ok) setLatest({ chunks, sizes: [...sizes, ...reply.value], error: null });
      else setLatest({ chunks, sizes, error: reply.error });
    });
    return () => {
      isCurrent = false;
    };
  }, [chunks, compression, isWanted, sizes, error]);
  return { sizes, error };
}
