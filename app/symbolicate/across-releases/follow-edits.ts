import type { Position } from '../../base/position';
import { diffLines, diffRuns, mostSimilar, type Run } from '../../base/text/line-diff';
import type { TextFile } from '../../base/text/text-file';

/** Whole lines of a file, from `first` to `last` inclusive. */
export interface Lines {
  readonly file: TextFile;
  readonly first: number;
  readonly last: number;
}

export interface Followed {
  readonly position: Position;
  /** `gone` comes with the position of what is nearest. */
  readonly line: 'same' | 'changed' | 'gone';
}

const TOKEN = /[\p{ID_Continue}$]+|\S/gu;

/** The lines that hold the text between two offsets. By default, the whole file. */
export function linesOf(file: TextFile, { start = 0, end = file.text.length } = {}): Lines {
  return { file, first: file.positionOf(start).line, last: file.positionOf(end).line };
}

export function textsOf({ file, first, last }: Lines): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => file.line(first + index));
}

function runAt(runs: readonly Run[], index: number): Run | undefined {
  return runs.find(({ kind, before, count }) => kind !== 'added' && index < before + count);
}

/** The column of the same token in an edited line, or else of what took its place. */
function followColumn(before: string, after: string, column: number): number {
  if (before === after) return column;
  const [from, to] = [[...before.matchAll(TOKEN)], [...after.matchAll(TOKEN)]];
  const index = Math.max(
    from.findLastIndex((token) => token.index <= column),
    0,
  );
  const runs = diffRuns(
    from.map(([text]) => text),
    to.map(([text]) => text),
  );
  const run = runAt(runs ?? [], index);
  const inRun = run?.kind === 'same' ? index - run.before : 0;
  return (to[(run?.after ?? 0) + inRun] ?? to.at(-1))?.index ?? 0;
}

/** Where a position in `from` is after the edits that made `to`. */
export function followEdits(from: Lines, to: Lines, { line, column }: Position): Followed {
  const [before, after] = [textsOf(from), textsOf(to)];
  const index = line - from.first;
  const text = before[index] ?? '';
  const at = (target: number, outcome: Followed['line']): Followed => {
    const found = Math.min(target, after.length - 1);
    const targetColumn = followColumn(outcome === 'gone' ? '' : text, after[found] ?? '', column);
    return { position: { line: to.first + found, column: targetColumn }, line: outcome };
  };
  const runs = diffLines(before, after) ?? [
    { kind: 'removed', before: 0, after: 0, count: before.length },
    { kind: 'added', before: before.length, after: 0, count: after.length },
  ];
  const run = runAt(runs, index);
  if (run?.kind === 'same') return at(run.after + index - run.before, 'same');

  // The line was edited, or moved up or down.
  const start = run?.after ?? after.length;
  const added = runs
    .filter(({ kind }) => kind === 'added')
    .flatMap((each) => Array.from({ length: each.count }, (_, offset) => each.after + offset))
    .sort((a, b) => Math.abs(a - start) - Math.abs(b - start));
  const similar = mostSimilar(text, added, (each) => after[each] ?? '');
  if (similar === undefined) return at(start, 'gone');
  return at(similar, after[similar]?.trim() === text.trim() ? 'same' : 'changed');
}
