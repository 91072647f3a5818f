import type { ChangedLine, FunctionChange } from '../../api/changes';
import { LIMITS } from '../../base/limits';
import { diffLines, diffRuns, type Run } from '../../base/text/line-diff';
import { type Lines, textsOf } from '../../symbolicate/across-releases/follow-edits';

const CONTEXT_LINES = 2;
const MAX_LINE_LENGTH = 240;

type Line = Omit<ChangedLine, 'followsGap'>;
type LineChanges = Pick<FunctionChange, 'lines' | 'omittedLines' | 'isLineChanged'>;

function runsBetween(before: string[], after: string[]): Run[] {
  const runs = diffLines(before, after);
  // White space alone can be the change, inside a template literal.
  const exact = runs?.every(({ kind }) => kind === 'same') ? diffRuns(before, after) : runs;
  return (
    exact ?? [
      { kind: 'removed', before: 0, after: 0, count: before.length },
      { kind: 'added', before: before.length, after: 0, count: after.length },
    ]
  );
}

/** Removes the indentation that all the lines share, and clips long lines. */
function tidy(lines: readonly ChangedLine[]): ChangedLine[] {
  const indents = lines.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0);
  const shared = Math.min(...indents);
  return lines.map((line) => {
    const text = line.text.slice(shared);
    const isLong = text.length > MAX_LINE_LENGTH;
    return { ...line, text: isLong ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text };
  });
}

/** The lines that differ, with a few around them. `from` is null for code that is all new. */
export function changedLines(from: Lines | null, to: Lines, frameLine: number): LineChanges {
  const [before, after] = [from ? textsOf(from) : [], textsOf(to)];
  const all = runsBetween(before, after).flatMap((run): Line[] => {
    const { kind, count } = run;
    const [texts, start, first] =
      kind === 'removed' ? [before, run.before, from?.first ?? 0] : [after, run.after, to.first];
    return texts
      .slice(start, start + count)
      .map((text, offset) => ({ kind, text, line: first + start + offset }));
  });
  const isShown = all.map((_, index) =>
    all
      .slice(Math.max(index - CONTEXT_LINES, 0), index + CONTEXT_LINES + 1)
      .some(({ kind }) => kind !== 'same'),
  );
  const firstShown = isShown.indexOf(true);
  const shown = all.flatMap((line, index) =>
    isShown[index] ? [{ ...line, followsGap: index > firstShown && !isShown[index - 1] }] : [],
  );
  return {
    lines: tidy(shown.slice(0, LIMITS.changedLines)),
    omittedLines: Math.max(shown.length - LIMITS.changedLines, 0),
    isLineChanged: all.some(({ kind, line }) => kind === 'added' && line === frameLine),
  };
}
