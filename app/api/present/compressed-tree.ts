import type { ChunkPart, ChunkSize, SizeNode } from '../sizes';

function partsUnder({ parts, children }: SizeNode): readonly ChunkPart[] {
  return parts ?? children.flatMap(partsUnder);
}

/** The raw bytes that a node of a release's tree has in each chunk, by the chunk's index. */
export function bytesByChunk(node: SizeNode): Map<number, number> {
  const byChunk = new Map<number, number>();
  for (const { chunk, bytes } of partsUnder(node))
    byChunk.set(chunk, (byChunk.get(chunk) ?? 0) + bytes);
  return byChunk;
}

/**
 * A release's tree in compressed bytes, from the compressed size of each chunk. A node that is made
 * of whole chunks is exact. Any other is an estimate, which assumes that all parts of a chunk
 * compress equally well.
 */
export function compressedTree(
  node: SizeNode,
  chunks: readonly ChunkSize[],
  compressed: readonly number[],
): SizeNode {
  let bytes = 0;
  let isEstimate = false;
  for (const [index, raw] of bytesByChunk(node)) {
    const whole = chunks[index]?.bytes ?? raw;
    const share = raw === whole ? 1 : raw / whole;
    bytes += share * (compressed[index] ?? 0);
    if (share !== 1) isEstimate = true;
  }
  const children = node.children
    .map((child) => compressedTree(child, chunks, compressed))
    .sort((a, b) => b.bytes - a.bytes);
  return { ...node, bytes: Math.round(bytes), isEstimate, children };
}
