import { anyOf } from '../../base/text/pattern';
import { regex, withFlags } from '../grammar';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are what is removed
/**
 * A terminal code such as `ESC[31m`. Many logs show the escape character as `␛`, `^[` or `#033`.
 */
const COLOUR_OR_CURSOR = /(?:\x1b|␛|\^\[|#033|\ufffd)\[[\d;:?]{0,40}[A-Za-z]/;
/**
 * `[31m`, in a log that dropped the escape character. A duration such as `[30ms]` does not match.
 */
const COLOUR_WITHOUT_ESCAPE = /\[(?:[0-4]|2[2-4]|[349]\d)(?:;\d{1,3}){0,5}m(?!\]|s\])/;
/** A terminal's code for a link: `ESC]8;;https://…BEL`. */
const HYPERLINK = /\x1b\][^\x07\x1b\n]{0,4000}(?:\x07|\x1b\\)/;
/** NUL, the soft hyphen, zero-width characters, direction marks and the byte-order mark. */
const INVISIBLE = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/;
const NOT_PRINTABLE_ASCII = /[^\t\n -~]/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are what is removed

const REMOVED = anyOf([COLOUR_OR_CURSOR, HYPERLINK, INVISIBLE], 'g');
/** `\u001b`, `\033` or `%1B`. Such a code is removed later, once its string has been decoded. */
const ENCODED_ESCAPE = /\\(?:u001[bB]|x1[bB]|033|e)|%1[bB]/;
const LEFTOVER_COLOURS = withFlags(regex`(?<!${ENCODED_ESCAPE})${COLOUR_WITHOUT_ESCAPE}`, 'g');
/** `[0m`, `[39m` or `[22m`. Coloured text always has one, and other text hardly ever. */
const COLOUR_RESET = /\[(?:0|39|22)m/;
const WIDE_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
const LINE_BREAK = /\r\r?\n|[\r\u0085\u2028\u2029]/g;

/** Three quick tests take less time than one pattern with alternatives. */
function mayNeedCleaning(text: string): boolean {
  return NOT_PRINTABLE_ASCII.test(text) || text.includes('^[') || text.includes('#033');
}

/** Removes terminal codes and invisible characters, and makes every space and line break plain. */
export function normaliseCharacters(text: string): string {
  const plain = mayNeedCleaning(text)
    ? text.replace(REMOVED, '').replace(WIDE_SPACE, ' ').replace(LINE_BREAK, '\n')
    : text;
  return COLOUR_RESET.test(plain) ? plain.replace(LEFTOVER_COLOURS, '') : plain;
}
