import { sumOrNull } from '../../app/api/present/size-text';
import type { ReleaseSizeReport, SizeNode, SizeReport } from '../../app/api/sizes';
import type { CompressedSizes } from './size-text';

function nodeJson({ kind, name, bytes, file, children }: SizeNode): object {
  return {
    kind,
    name,
    bytes,
    path: file?.path,
    children: children.length > 0 ? children.map(nodeJson) : undefined,
  };
}

/** The fields `gzip` and `brotli`, as far as they were asked for. */
export function compressedFields(
  compressed: CompressedSizes,
  pick: (sizes: ReadonlyArray<number | null>) => number | null,
): { gzip?: number | null; brotli?: number | null } {
  return Object.fromEntries([...compressed].map(([name, sizes]) => [name, pick(sizes)]));
}

export function fileJson(input: string, report: SizeReport, compressed: CompressedSizes): object {
  const { root, measured, duplicates, reasons } = report;
  return {
    input,
    bytes: root.bytes,
    ...compressedFields(compressed, sumOrNull),
    measured,
    reasons,
    children: root.children.map(nodeJson),
    duplicates,
  };
}

export function releaseJson(
  input: string,
  report: ReleaseSizeReport,
  compressed: CompressedSizes,
): object {
  return {
    ...fileJson(input, report, compressed),
    release: report.release,
    chunks: report.chunks.map(({ name, bytes, measured, hasMap, reasons }, index) => ({
      name,
      bytes,
      ...compressedFields(compressed, (sizes) => sizes[index] ?? null),
      measured,
      hasMap,
      reasons,
    })),
    repeated: report.repeated.children.map(({ name, bytes, children }) => ({
      name,
      bytes,
      chunks: children.map((chunk) => ({ name: chunk.name, bytes: chunk.bytes })),
    })),
  };
}
