import { LRUCache } from 'lru-cache';
import { getOrCompute } from '../../base/support/lazy';
import { escapePattern } from '../../base/text/pattern';

/** Converts text to the encoding of the block. */
export type Encode = (text: string) => string;

/**
 * Finds the next occurrence of a text. It never ends inside a number: `a.js:1:2` is not found in
 * `a.js:1:23`.
 */
export type FindPrinted = (text: string, from: number) => [start: number, end: number] | null;

/** An ANSI colour code, raw or escaped for JSON. */
const COLOUR_CODE = String.raw`(?:\x1b|\\u001[bB])\[[\d;]*m`;
export const COLOUR_CODES = new RegExp(COLOUR_CODE, 'g');
/** A colour code, or a JSON escape such as `\"` or `\u003c`. */
const COLOUR_OR_ESCAPE = new RegExp(String.raw`${COLOUR_CODE}|\\["\\/u]`);
/**
 * Longer frames are searched for only as plain text. They hold a script in a `data:` URL, which has
 * no map.
 */
const MAX_ESCAPED_LENGTH = 2000;

const CACHED_PATTERNS = 4000;
const NOT_INSIDE_NUMBER = String.raw`(?!(?<=\d)\d)`;

const patterns = new LRUCache<string, RegExp>({ max: CACHED_PATTERNS });

/**
 * Matches a character, raw or with any JSON escape. Colour codes are allowed around punctuation.
 */
function patternForCharacter(character: string, encode: Encode): string {
  if (/[a-zA-Z\d]/.test(character)) return character;
  const units = character.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
  const unicode = units.map((hex) => `\\\\u(?:${hex}|${hex.toUpperCase()})`).join('');
  const escaped = '"\\/'.includes(character) ? '\\\\?' : '';
  return `(?:${COLOUR_CODE})*(?:${unicode}|${escaped}${escapePattern(encode(character))})(?:${COLOUR_CODE})*?`;
}

function escapedFinder(block: string, encode: Encode): FindPrinted {
  const findPlain = plainFinder(block, encode);
  return (text, from) => {
    if (text.length > MAX_ESCAPED_LENGTH) return findPlain(text, from);
    const pattern = getOrCompute<string, RegExp>(patterns, encode(text), () => {
      const parts = [...text].map((character) => patternForCharacter(character, encode));
      return new RegExp(parts.join('') + NOT_INSIDE_NUMBER, 'g');
    });
    pattern.lastIndex = from;
    const match = pattern.exec(block);
    return match && [match.index, pattern.lastIndex];
  };
}

function isDigitAt(text: string, offset: number): boolean {
  const character = text.charAt(offset);
  return character >= '0' && character <= '9';
}

function plainFinder(block: string, encode: Encode): FindPrinted {
  return (text, from) => {
    const wanted = encode(text);
    for (let at = block.indexOf(wanted, from); at !== -1; at = block.indexOf(wanted, at + 1)) {
      const end = at + wanted.length;
      if (!isDigitAt(block, end) || !isDigitAt(block, end - 1)) return [at, end];
    }
    return null;
  };
}

export function hasColourCodes(block: string): boolean {
  return block.search(COLOUR_CODES) !== -1;
}

/**
 * Parsed frames have no escapes or colour codes, so a block that contains any needs the slower
 * search.
 */
export function finderFor(block: string, encode: Encode): FindPrinted {
  return COLOUR_OR_ESCAPE.test(block) ? escapedFinder(block, encode) : plainFinder(block, encode);
}
