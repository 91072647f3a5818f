import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { isWordCharacter, wordAt } from '../../base/text/tokens';
import type { Mapping } from '../../maps/map-section';

// Scores how well one mapping fits the code at a position in the bundle.

const MAX_TOKEN_LENGTH = 24;
/** A shorter word often matches by chance. */
const MIN_DISTINCTIVE_LENGTH = 3;
const SCORE = {
  sameWord: 3,
  sameCharacter: 1,
  nameOnWord: 1,
  nameOnPunctuation: -1,
  insideWord: -2,
  outsideLine: -2,
};
/**
 * Where tools start a named mapping, other than on a word: on a quoted or private name, on the dot,
 * space or semicolon before it (Closure, UglifyJS 2), and on the `(` of `(0,lib.run)()`.
 */
const BEFORE_NAME = /^(?:["'`#]|[. ;][\w$]|\(0,)/;
const BEFORE_NAME_LENGTH = 3;

/** The token that should be in the bundle where a mapping starts. */
export interface ExpectedToken {
  readonly start: Position;
  /** The original's word or character, or failing that the mapping's name. */
  readonly text: string;
  readonly isNamed: boolean;
  /** The original position is inside a word. Some tools map every character of unchanged code. */
  readonly isInsideWord: boolean;
}

function fromMap({ start, original }: Pick<Mapping, 'start' | 'original'>): ExpectedToken {
  const text = original?.name?.slice(0, MAX_TOKEN_LENGTH) ?? '';
  return { start, text, isNamed: text !== '', isInsideWord: false };
}

function fromSource(stage: Stage, { start, original }: Mapping): ExpectedToken | null {
  const file = original && stage.original(original.source);
  if (!original || !file?.ok || !file.value.has(original.position)) return null;
  const offset = file.value.offsetOf(original.position);
  const code = file.value.text.slice(offset, offset + MAX_TOKEN_LENGTH);
  const word = wordAt(code, 0);
  return {
    start,
    text: word || code.charAt(0),
    isNamed: original.name !== null && word !== '',
    isInsideWord: word !== '' && isWordCharacter(file.value.text[offset - 1]),
  };
}

/** The columns between the originals of two mappings. Null where those are not on one line. */
function originalDistance(first: Mapping | undefined, second: Mapping): number | null {
  const [a, b] = [first?.original, second.original];
  const isOneLine = a && b && a.source === b.source && a.position.line === b.position.line;
  return isOneLine ? b.position.column - a.position.column : null;
}

/**
 * The expected tokens of consecutive mappings. Leaves out a mapping that repeats the previous
 * original position and, with no source text, one that may be in the middle of a word.
 */
export function expectedTokens(stage: Stage, mappings: readonly Mapping[]): ExpectedToken[] {
  return mappings.flatMap((mapping, index) => {
    const previous = mappings[index - 1];
    const distance = originalDistance(previous, mapping);
    if (distance === 0) return [];
    const isNextCharacter = distance === 1 && previous?.start.column === mapping.start.column - 1;
    const mayBeInsideWord = isNextCharacter && !mapping.original?.name;
    return fromSource(stage, mapping) ?? (mayBeInsideWord ? [] : fromMap(mapping));
  });
}

/**
 * Positive where the code at an offset matches the token, and negative where a mapping is unlikely.
 */
export function scoreAt(token: ExpectedToken, code: string, offset: number): number {
  if (offset < 0 || offset > code.length) return SCORE.outsideLine;
  const { text } = token;
  const character = code.charAt(offset);
  const isSame = text !== '' && code.startsWith(text, offset);
  const isWord = isWordCharacter(character);
  if (isWord && isWordCharacter(code[offset - 1]))
    return isSame && token.isInsideWord ? SCORE.sameCharacter : SCORE.insideWord;
  if (isSame) return text.length >= MIN_DISTINCTIVE_LENGTH ? SCORE.sameWord : SCORE.sameCharacter;
  if (!token.isNamed) return 0;
  if (isWord) return SCORE.nameOnWord;
  return BEFORE_NAME.test(code.slice(offset, offset + BEFORE_NAME_LENGTH))
    ? 0
    : SCORE.nameOnPunctuation;
}

export function scoreInPlace(bundle: GeneratedText, token: ExpectedToken): number {
  const peek = bundle.peek(token.start, MAX_TOKEN_LENGTH + 1);
  return peek ? scoreAt(token, peek.before + peek.after, peek.before.length) : SCORE.outsideLine;
}

/** Whether a mapping starts at an unlikely place in the bundle. It reads no source. */
export function isMiss(
  bundle: GeneratedText,
  mapping: Pick<Mapping, 'start' | 'original'>,
): boolean {
  return mapping.original !== null && scoreInPlace(bundle, fromMap(mapping)) < 0;
}
