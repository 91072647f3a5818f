import type { FrameCandidate } from '../frames/candidate';
import { NON_ASCII_LETTERS, regex } from '../grammar';
import { findErrorHeader } from '../traces/error-header';
import { type FoundFrame, findFrames } from './find-frames';
import { hasWords, type Line, partOfLine } from './line';
import { endOfPrefixLike, logPrefixAt } from './log-prefix';

const MAX_PREFIX_LENGTH = 400;

/**
 * Lowers the likelihood of a frame in mid-line, where `at app.js:1:2` is often part of a sentence.
 */
function withLowerLikelihood(candidate: FrameCandidate): FrameCandidate {
  if (candidate.likelihood !== 'sure' && candidate.likelihood !== 'likely') return candidate;
  const lacksParentheses = candidate.style === 'at' && !candidate.frame.text.endsWith(')');
  return { ...candidate, likelihood: lacksParentheses ? 'doubtful' : 'likely' };
}

/** A quote, a separator, a bracket or `level=`. */
const STARTS_NEXT_FIELD = /^\s*(?:["'`,;|\t[{]|[\w.]+=)/;

/** Whether the text after a frame is not prose: quotes, the next cell or field, or `[angular]`. */
function isNotProse(after: string): boolean {
  return !hasWords(after) || STARTS_NEXT_FIELD.test(after);
}

/** A line for text that stood beside a frame. Its deeper indentation keeps it inside the trace. */
function noteInsideTrace(text: string, frameIndent: string): Line {
  return { ...partOfLine(text.trim()), indent: `${frameIndent}  ` };
}

/** A word and one space, as in a sentence. */
const ENDS_IN_WORD = regex`[\w,.${NON_ASCII_LETTERS}] $`;

/** Splits a line with one frame, taking the text before the frame as a log prefix. */
function afterUnknownPrefix(line: Line, found: FoundFrame, above: Line | undefined): Line[] {
  const before = line.content.slice(0, found.start);
  const after = line.content.slice(found.end);
  const prefix = (line.prefix + line.indent + before).trimEnd();
  const isRepeated = above !== undefined && endOfPrefixLike(prefix, above.raw) >= 0;
  const looksLikePrefix = !ENDS_IN_WORD.test(before) || isRepeated;
  const isClear = looksLikePrefix && (before === '' || isNotProse(after));
  const candidate = isClear ? found.candidate : withLowerLikelihood(found.candidate);
  const isSentence = !isClear && (candidate.likelihood !== 'likely' || !isNotProse(after));
  if (isSentence || (candidate.likelihood === 'weak' && !isRepeated && before !== ''))
    return [line];

  const indent = before === '' ? line.indent : before.slice(before.trimEnd().length);
  const frameLine = { raw: line.raw, prefix, indent, content: candidate.frame.text, candidate };
  if (!hasWords(after)) return [frameLine];

  const raw = line.raw.slice(0, line.raw.lastIndexOf(after));
  return [{ ...frameLine, raw }, noteInsideTrace(after, indent)];
}

const TRAILING_SEPARATOR = / ?[,;|]$/;

/** Splits a line that holds a whole trace, or several. */
function splitOneLineTrace(line: Line, frames: readonly FoundFrame[]): Line[] {
  const parts: Line[] = [];
  let end = 0;
  for (const found of frames) {
    const between = line.content.slice(end, found.start);
    if (end === 0 && found.start > 0) {
      const content = between.trimEnd().replace(TRAILING_SEPARATOR, '');
      parts.push({ ...line, raw: line.prefix + line.indent + content, content });
    } else if (hasWords(between.slice(logPrefixAt(between).length))) {
      parts.push(noteInsideTrace(between, ' '));
    }
    const candidate = found.start === 0 ? found.candidate : withLowerLikelihood(found.candidate);
    parts.push(partOfLine(candidate.frame.text, candidate));
    end = found.end;
  }
  const after = line.content.slice(end);
  if (hasWords(after)) parts.push(partOfLine(after.trim()));
  return parts;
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
    const hasRealFrame = frames.some(({ candidate }) => candidate.likelihood !== 'weak');
    return hasRealFrame ? splitOneLineTrace(line, frames) : [line];
  }
  const before = line.content.slice(0, first.start);
  if (before.length <= MAX_PREFIX_LENGTH && !findErrorHeader(before)) {
    return afterUnknownPrefix(line, first, above);
  }
  // A message may mention a location itself. Then the real frames start on the next line.
  const { likelihood } = withLowerLikelihood(first.candidate);
  const isMessage = likelihood === 'weak' || (likelihood === 'doubtful' && belowIsFrame());
  return isMessage ? [line] : splitOneLineTrace(line, frames);
}
