import { anyOf } from '../../base/text/pattern';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are what is removed
/** Many logs show the escape character by a stand-in, and some lose it and keep the rest. */
const COLOUR_OR_CURSOR = /(?:\x1b|␛|\^\[|#033|\ufffd)\[[\d;:?]{0,40}[A-Za-z]/;
const ORPHAN_COLOUR = /\[(?:[0-4]|2[2-4]|[349]\d)(?:;\d{1,3}){0,5}m(?!\]|s\])/;
const HYPERLINK = /\x1b\][^\x07\x1b\n]{0,4000}(?:\x07|\x1b\\)/;
const INVISIBLE = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/;
const UNUSUAL = /[^\t\n -~]|\^\[|#033/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are what is removed

const REMOVED = anyOf([COLOUR_OR_CURSOR, HYPERLINK, INVISIBLE], 'g');
/** An escape character that is itself escaped comes off with its string. */
const ORPHANS = new RegExp(`(?<!\\\\(?:u001[bB]|x1[bB]|033|e)|%1[bB])${ORPHAN_COLOUR.source}`, 'g');
const WIDE_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const LINE_BREAK = /\r\r?\n|[\r\u0085\u2028\u2029]/g;

/** Removes terminal codes and invisible characters, and makes every space and line break plain. */
export function plainCharacters(text: string): string {
  const plain = UNUSUAL.test(text)
    ? text.replace(REMOVED, '').replace(WIDE_SPACE, ' ').replace(LINE_BREAK, '\n')
    : text;
  return /\[(?:0|39|22)m/.test(plain) ? plain.replace(ORPHANS, '') : plain;
}
