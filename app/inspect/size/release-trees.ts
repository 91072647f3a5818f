import type { DuplicatePackage, SizeNode } from '../../api/sizes';
import { groupBy } from '../../base/support/collections';
import { type Contribution, groupsByPackage, groupsOf } from './contributions';
import type { MeasuredChunk } from './measure-chunks';
import { chunkPartsOf, findDuplicates, largestFirst, sizeTree, sum } from './size-tree';

export function parentNode(
  id: string,
  kind: SizeNode['kind'],
  name: string,
  children: SizeNode[],
): SizeNode {
  return { id, kind, name, bytes: sum(children), children: children.sort(largestFirst) };
}

function overheadOf({ overhead }: MeasuredChunk, chunk: number): SizeNode[] {
  return overhead.map((node) => ({ ...node, parts: [{ chunk, source: null, bytes: node.bytes }] }));
}

/** Keeps IDs unique where several chunks have the same folder or source. */
function withIdPrefix(node: SizeNode, prefix: string): SizeNode {
  const children = node.children.map((child) => withIdPrefix(child, prefix));
  return { ...node, id: `${prefix}\n${node.id}`, children };
}

/** One chunk of a release. A chunk with no map is a leaf. */
export function chunkTree(chunk: MeasuredChunk, chunkIndex: number): SizeNode {
  const { name, bytes, build, stage } = chunk;
  if (!stage) {
    const parts = [{ chunk: chunkIndex, source: null, bytes }];
    return { id: build.id, kind: 'no-map', name, bytes, children: [], parts };
  }
  const sources = chunk.sources.map((source) => ({ ...source, chunkIndex }));
  const tree = sizeTree(name, sources, findDuplicates(sources), overheadOf(chunk, chunkIndex));
  return withIdPrefix(tree, build.id);
}

/** All chunks merged. Those with no map are listed whole, under one node. */
export function sourceTree(
  name: string,
  chunks: readonly MeasuredChunk[],
  contributions: readonly Contribution[],
  duplicates: readonly DuplicatePackage[],
): SizeNode {
  const overhead = chunks.flatMap((chunk, index) => (chunk.stage ? overheadOf(chunk, index) : []));
  const merged: SizeNode[] = [...groupBy(overhead, (node) => node.name)].map(([id, nodes]) => ({
    ...nodes[0],
    id,
    bytes: sum(nodes),
    parts: nodes.flatMap(({ parts = [] }) => parts).sort(largestFirst),
  }));
  const withoutMap = chunks.flatMap((chunk, index) => (chunk.stage ? [] : chunkTree(chunk, index)));
  if (withoutMap.length > 0) merged.push(parentNode('no-map', 'no-map', '(no map)', withoutMap));
  return sizeTree(name, contributions, duplicates, merged);
}

export function repeatedTree(name: string, repeated: readonly Contribution[]): SizeNode {
  const nodes = groupsByPackage(repeated).map(({ id, name, group }) => {
    const inChunks = groupsOf(group, ({ chunk }) => chunk).map((inChunk): SizeNode => {
      const [{ chunk }] = inChunk;
      return {
        id: `${id}\n${chunk.build.id}`,
        kind: 'bundle',
        name: chunk.name,
        bytes: sum(inChunk),
        children: [],
        parts: chunkPartsOf(inChunk).sort(largestFirst),
      };
    });
    const [{ installation, generated, path }] = group;
    if (generated) return parentNode(id, 'generated', path, inChunks);
    return parentNode(id, installation ? 'package' : 'file', name, inChunks);
  });
  return parentNode('', 'bundle', name, nodes);
}
