import { copyCount, formatShare } from '../../app/api/present/size-text';
import type { DuplicatePackage, SizeNode, SizeReport } from '../../app/api/sizes';
import { attempt, unwrap } from '../../app/base/failure';
import { finish } from '../../app/base/support/steps';
import { formatBytes, formatCount, plural } from '../../app/base/wording/quantities';
import { sanitize } from '../../app/base/wording/sanitize';
import { sizeReport } from '../../app/inspect/size/size-report';
import { openEngine, type PrintOptions } from './open-engine';
import { colours, printJson, printLines, reportFailedInput } from './output';

interface SizeOptions extends PrintOptions {
  readonly all?: boolean;
}

/** Sources and folders smaller than this fraction of the bundle are summed into one line. */
const SMALL_SHARE = 0.01;

function nodeJson({ kind, name, bytes, file, children }: SizeNode): object {
  return {
    kind,
    name,
    bytes,
    path: file?.path,
    children: children.length > 0 ? children.map(nodeJson) : undefined,
  };
}

function sizeJson(input: string, { root, measured, duplicates, reasons }: SizeReport): object {
  return {
    input,
    bytes: root.bytes,
    measured,
    reasons,
    children: root.children.map(nodeJson),
    duplicates,
  };
}

function label(node: SizeNode): string {
  const name = sanitize(node.name).replace(/[\n\t]/g, ' ');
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
  const isSmall = ({ bytes, file, children }: SizeNode): boolean =>
    !listAll && (file !== undefined || children.length > 0) && bytes < root.bytes * SMALL_SHARE;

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

function sizeLines(input: string, report: SizeReport, listAll: boolean): string[] {
  const { root, measured, reasons, duplicates } = report;
  const total =
    measured === 'map' ? `at least ${plural(root.bytes, 'byte')}` : plural(root.bytes, 'byte');
  return [
    `${colours.bold(sanitize(input))}: ${total}`,
    ...reasons.map(({ text }) => colours.yellow(`  ${sanitize(text)}`)),
    ...treeLines(root, listAll),
    ...duplicates.flatMap(duplicateLines),
  ];
}

export async function sizeCommand(inputs: string[], options: SizeOptions): Promise<void> {
  const engine = await openEngine(options);
  const { workspace } = engine;
  for (const input of inputs) {
    const result = attempt(() => {
      const build = workspace.openFile(engine.grant(input));
      const report = finish(sizeReport(unwrap(workspace.stageOf(build)), build));
      workspace.close(build.root);
      return report;
    });
    if (!result.ok) reportFailedInput(input, result.error, options.json);
    else if (options.json) printJson(sizeJson(input, result.value));
    else printLines(sizeLines(input, result.value, options.all ?? false));
  }
}
