import { copyCount, formatShare, sumOrNull } from '../../app/api/present/size-text';
import type {
  DuplicatePackage,
  ReleaseSizeReport,
  SizeNode,
  SizeReport,
} from '../../app/api/sizes';
import type { Compression } from '../../app/base/ports';
import { formatBytes, formatCount, plural } from '../../app/base/wording/quantities';
import { sanitize } from '../../app/base/wording/sanitize';
import { colours } from './output';

/** The size of each chunk, in the report's order, for each compression that was asked for. */
export type CompressedSizes = ReadonlyMap<Compression, ReadonlyArray<number | null>>;

/** Chunks, sources and folders smaller than this fraction of the whole are summed into one line. */
const SMALL_SHARE = 0.01;
const MAX_REPEATED_LISTED = 10;

function oneLine(name: string): string {
  return sanitize(name).replace(/[\n\t]/g, ' ');
}

function label(node: SizeNode): string {
  const name = oneLine(node.name);
  const copies = copyCount(node);
  if (node.kind === 'package')
    return colours.cyan(name) + (copies ? colours.yellow(`  ${copies} copies`) : '');
  return node.kind === 'folder' ? `${name}/` : name;
}

function treeLines(root: SizeNode, listAll: boolean): string[] {
  const width = formatCount(root.bytes).length;
  const line = (bytes: number, depth: number, text: string): string => {
    const count = formatCount(bytes).padStart(width);
    const share = colours.gray(formatShare(bytes, root.bytes).padStart('100.0%'.length));
    return `  ${count}  ${share}  ${'  '.repeat(depth)}${text}`;
  };
  const isSmall = ({ kind, bytes, file, children }: SizeNode): boolean =>
    !listAll &&
    (kind === 'no-map' || file !== undefined || children.length > 0) &&
    bytes < root.bytes * SMALL_SHARE;

  function linesUnder({ children }: SizeNode, depth: number): string[] {
    const small = children.filter(isSmall);
    if (depth > 0 && small.length === children.length) return [];
    const folded = new Set(small.length > 1 ? small : []);
    const lines = children
      .filter((child) => !folded.has(child))
      .flatMap((child) => [
        line(child.bytes, depth, label(child)),
        ...linesUnder(child, depth + 1),
      ]);
    const foldedBytes = [...folded].reduce((sum, { bytes }) => sum + bytes, 0);
    return foldedBytes === 0
      ? lines
      : [...lines, line(foldedBytes, depth, colours.gray(`… ${formatCount(folded.size)} smaller`))];
  }
  return linesUnder(root, 0);
}

function duplicateLines({ name, copies }: DuplicatePackage): string[] {
  return [
    colours.yellow(`  ${sanitize(name)} is bundled ${copies.length} times:`),
    ...copies.map(({ path, bytes }) => `    ${formatBytes(bytes).padStart(10)}  ${sanitize(path)}`),
  ];
}

function headLines(
  title: string,
  { root, measured, reasons }: SizeReport,
  compressed: CompressedSizes,
  chunkCount = '',
): string[] {
  const total = `${measured === 'map' ? 'at least ' : ''}${plural(root.bytes, 'byte')}${chunkCount}`;
  const compressedTotals = [...compressed].map(([compression, sizes]) => {
    const bytes = sumOrNull(sizes);
    return `${bytes === null ? 'unknown' : formatCount(bytes)} with ${compression}`;
  });
  return [
    `${colours.bold(sanitize(title))}: ${[total, ...compressedTotals].join(', ')}`,
    ...reasons.map(({ text }) => colours.yellow(`  ${sanitize(text)}`)),
  ];
}

export function fileLines(
  input: string,
  report: SizeReport,
  compressed: CompressedSizes,
  listAll: boolean,
): string[] {
  return [
    ...headLines(input, report, compressed),
    ...treeLines(report.root, listAll),
    ...report.duplicates.flatMap(duplicateLines),
  ];
}

/** Lines up a table whose rows are numbers and then a name. */
function tableLines(rows: ReadonlyArray<{ numbers: string[]; name: string }>): string[] {
  const width = rows
    .flatMap(({ numbers }) => numbers)
    .reduce((widest, { length }) => Math.max(widest, length), 0);
  return rows.map(
    ({ numbers, name }) =>
      `  ${[...numbers.map((number) => number.padStart(width)), name].join('  ')}`,
  );
}

function chunkLines(
  { chunks, root }: ReleaseSizeReport,
  compressed: CompressedSizes,
  listAll: boolean,
): string[] {
  const columns = [chunks.map(({ bytes }) => bytes), ...compressed.values()];
  const numbersOf = (from: number, to: number): string[] =>
    columns.map((sizes) => {
      const bytes = sumOrNull(sizes.slice(from, to));
      return bytes === null ? '?' : formatCount(bytes);
    });
  const large = chunks.filter(({ bytes }) => bytes >= root.bytes * SMALL_SHARE).length;
  const listed = listAll || large === 0 || chunks.length - large < 2 ? chunks.length : large;
  const rows = chunks.slice(0, listed).map(({ name, hasMap }, index) => ({
    numbers: numbersOf(index, index + 1),
    name: oneLine(name) + (hasMap ? '' : colours.yellow('  no map')),
  }));
  if (listed < chunks.length) {
    const name = colours.gray(`… ${formatCount(chunks.length - listed)} smaller`);
    rows.push({ numbers: numbersOf(listed, chunks.length), name });
  }
  return tableLines([{ numbers: ['bytes', ...compressed.keys()], name: 'chunk' }, ...rows]);
}

function repeatedLines({ repeated }: ReleaseSizeReport, listAll: boolean): string[] {
  const listed = listAll ? repeated.children : repeated.children.slice(0, MAX_REPEATED_LISTED);
  if (listed.length === 0) return [];
  const rows = listed.map(({ name, bytes, children }) => ({
    numbers: [formatCount(bytes)],
    name: `${oneLine(name)}, in ${plural(children.length, 'chunk')}`,
  }));
  const more = repeated.children.length - listed.length;
  return [
    '',
    'Sources in several chunks, with the bytes of all their copies:',
    ...tableLines(rows),
    ...(more > 0 ? [colours.gray(`  … ${formatCount(more)} smaller`)] : []),
  ];
}

export function releaseLines(
  title: string,
  report: ReleaseSizeReport,
  compressed: CompressedSizes,
  listAll: boolean,
): string[] {
  return [
    ...headLines(title, report, compressed, ` in ${plural(report.chunks.length, 'chunk')}`),
    '',
    ...chunkLines(report, compressed, listAll),
    '',
    'By source, in bytes before compression:',
    ...treeLines(report.root, listAll),
    ...report.duplicates.flatMap(duplicateLines),
    ...repeatedLines(report, listAll),
  ];
}
