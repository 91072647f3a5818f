import type { Candidate } from '../frames/candidate';
import { findErrorHead } from '../traces/error-head';
import { type FoundFrame, findFrames } from './find-frames';
import { hasWords, type Line, pieceOfLine } from './line';
import { endOfPrefixLike, logPrefixAt } from './log-prefix';

const MAX_PREFIX_LENGTH = 400;

/** Away from the start of a line, `at file:1:2` is as often a sentence as a frame. */
function amongWords(candidate: Candidate): Candidate {
  if (candidate.confidence !== 'sure' && candidate.confidence !== 'likely') return candidate;
  const isWeak = candidate.style === 'at' && !candidate.frame.text.endsWith(')');
  return { ...candidate, confidence: isWeak ? 'doubtful' : 'likely' };
}

/** A quote, a separator, a bracket or `level=`. */
const STARTS_NEXT_FIELD = /^\s*(?:["'`,;|\t[{]|[\w.]+=)/;

/** What follows a frame and is not prose: quotes, the next cell or field, or a zone's name. */
function isDecoration(tail: string): boolean {
  return !hasWords(tail) || STARTS_NEXT_FIELD.test(tail);
}

/** Text beside a frame. Indented further than the frame, it does not end the trace. */
function remark(text: string, frameIndent: string): Line {
  return { ...pieceOfLine(text.trim()), indent: `${frameIndent}  ` };
}

/** A word and one space, as in a sentence. */
const ENDS_IN_WORD = /[\w,.\u00c0-\u1fff] $/;

/** A line with one frame, where what comes before the frame is a prefix. */
function afterUnknownPrefix(line: Line, found: FoundFrame, above: Line | undefined): Line[] {
  const lead = line.content.slice(0, found.start);
  const tail = line.content.slice(found.end);
  const prefix = (line.prefix + line.indent + lead).trimEnd();
  const isRepeated = above !== undefined && endOfPrefixLike(prefix, above.raw) >= 0;
  const isSetOff = !ENDS_IN_WORD.test(lead) || isRepeated;
  const isClear = isSetOff && (lead === '' || isDecoration(tail));
  const candidate = isClear ? found.candidate : amongWords(found.candidate);
  const isSentence = !isClear && (candidate.confidence !== 'likely' || !isDecoration(tail));
  if (isSentence || (candidate.confidence === 'filler' && !isRepeated && lead !== ''))
    return [line];

  const indent = lead === '' ? line.indent : lead.slice(lead.trimEnd().length);
  const frameLine = { raw: line.raw, prefix, indent, content: candidate.frame.text, candidate };
  if (!hasWords(tail)) return [frameLine];

  const raw = line.raw.slice(0, line.raw.lastIndexOf(tail));
  return [{ ...frameLine, raw }, remark(tail, indent)];
}

/** A line that is a whole trace, or several. */
function collapsed(line: Line, frames: readonly FoundFrame[]): Line[] {
  const pieces: Line[] = [];
  let end = 0;
  for (const found of frames) {
    const between = line.content.slice(end, found.start);
    if (end === 0 && found.start > 0) {
      const content = between.trimEnd().replace(/ ?[,;|]$/, '');
      pieces.push({ ...line, raw: line.prefix + line.indent + content, content });
    } else if (hasWords(between.slice(logPrefixAt(between).length))) {
      pieces.push(remark(between, ' '));
    }
    const candidate = found.start === 0 ? found.candidate : amongWords(found.candidate);
    pieces.push(pieceOfLine(candidate.frame.text, candidate));
    end = found.end;
  }
  const tail = line.content.slice(end);
  if (hasWords(tail)) pieces.push(pieceOfLine(tail.trim()));
  return pieces;
}

/** Cuts a line that is not one frame into the frames it holds and the text around them. */
export function splitLine(
  line: Line,
  above: Line | undefined,
  belowIsFrame: () => boolean,
): Line[] {
  const frames = findFrames(line.content);
  const [first] = frames;
  if (!first) return [line];
  if (frames.length > 1) {
    const hasPlace = frames.some(({ candidate }) => candidate.confidence !== 'filler');
    return hasPlace ? collapsed(line, frames) : [line];
  }
  const lead = line.content.slice(0, first.start);
  if (lead.length <= MAX_PREFIX_LENGTH && !findErrorHead(lead)) {
    return afterUnknownPrefix(line, first, above);
  }
  // A message may name a place itself. Then the real frames start on the next line.
  const { confidence } = amongWords(first.candidate);
  const isMessage = confidence === 'filler' || (confidence === 'doubtful' && belowIsFrame());
  return isMessage ? [line] : collapsed(line, frames);
}
