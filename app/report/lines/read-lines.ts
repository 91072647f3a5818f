import { parseNameAlone, parseTwoLines } from '../frames/console-frame';
import { parseFrame } from '../frames/parse-frame';
import { findErrorHead } from '../traces/error-head';
import type { Line } from './line';
import { logPrefixLength } from './log-prefix';
import { splitLine } from './split-line';
import { rejoinFrame } from './wrapped-frame';

function readRow(raw: string): Line {
  const prefixLength = /^\s*at /.test(raw) ? 0 : logPrefixLength(raw);
  const rest = raw.slice(prefixLength).trimEnd();
  const content = rest.trimStart();
  const indent = rest.slice(0, rest.length - content.length);
  const candidate = parseFrame(content, indent.length > 1 || indent === '\t');
  const native = !candidate && indent.endsWith('\t') ? parseNameAlone(content) : null;
  return {
    raw,
    prefix: raw.slice(0, prefixLength),
    indent,
    content,
    candidate: candidate ?? native,
  };
}

/** Node prints the place of an uncaught error above its line of code and a caret. */
function isSourceHeader(line: Line, rows: readonly string[], index: number): boolean {
  if (line.candidate?.confidence !== 'doubtful' || line.candidate.style !== 'at-sign') return false;
  return rows[index + 2]?.trimEnd().endsWith('^') ?? false;
}

function asTwoLines(name: Line | undefined, below: Line): Line | null {
  if (!name || name.content.length > 300 || !/[\d)\]]$/.test(below.content)) return null;
  if (name.candidate && name.indent !== '\t') return null;
  if (below.candidate && below.candidate.frame.function !== null) return null;
  const isIndented = below.indent.length > name.indent.length;
  const candidate = parseTwoLines(name.content, below.content, isIndented);
  if (!candidate || findErrorHead(name.content)) return null;
  return { ...name, raw: `${name.raw}\n${below.raw}`, content: candidate.frame.text, candidate };
}

/** Cuts a text into lines, so that each frame is one line and each line at most one frame. */
export function* readLines(text: string): Generator<Line> {
  const rows = text.split('\n');
  // The last line is held back, as the next may turn out to be its second half.
  let held: Line | undefined;
  let index = 0;
  const belowIsFrame = () => readRow(rows[index + 1] ?? '').candidate !== null;

  for (; index < rows.length; index++) {
    let line = readRow(rows[index] ?? '');
    if (isSourceHeader(line, rows, index)) line = { ...line, candidate: null };
    const pair = asTwoLines(held, line);
    if (pair) {
      held = pair;
      continue;
    }
    for (;;) {
      const pieces = line.candidate ? [line] : splitLine(line, held, belowIsFrame);
      const last = pieces.pop() ?? line;
      for (const piece of pieces) {
        if (held) yield held;
        held = piece;
      }
      const rejoined = rejoinFrame(last, rows, index);
      if (!rejoined) {
        if (held) yield held;
        held = last;
        break;
      }
      index += rejoined.linesTaken;
      line = { ...rejoined.line, candidate: parseFrame(rejoined.line.content) };
    }
  }
  if (held) yield held;
}
