import { COMMENT, STRING_OR_REGEXP } from './function-spans';
import { anyOf } from './pattern';
import type { Peek } from './peek';

/** The start of a statement, as in `;return` or `){if`. This rarely occurs inside a string. */
const STATEMENT_START = /(?:;|\)\s*\{)\s*(?=(?:return|const|let|var|if|for|throw)\b)/g;
const TOKEN_IN_CODE = anyOf([COMMENT, STRING_OR_REGEXP, /[`{}]/], 'g');
const TOKEN_IN_TEMPLATE = /\\[\s\S]|`|\$\{/g;

const SCAN_COUNT = 2;

function isInStringFrom(start: number, { before, after }: Peek): boolean {
  const code = before + after;
  const open: string[] = [];
  for (let offset = start; ; ) {
    const isTemplate = open.at(-1) === '`';
    const pattern = isTemplate ? TOKEN_IN_TEMPLATE : TOKEN_IN_CODE;
    pattern.lastIndex = offset;
    const match = pattern.exec(code);
    if (!match || match.index >= before.length) return isTemplate;
    const [token] = match;
    offset = pattern.lastIndex;
    if (offset > before.length) return true;
    if (token === '}' || (token === '`' && isTemplate)) open.pop();
    else if (token === '`' || token === '{' || token === '${') open.push(token);
  }
}

/**
 * Whether a position is inside a string, a comment or the text of a template. A bundle is too long
 * to scan from the top, so this scans from the nearest two statement starts. Either could itself be
 * inside a string, so the result is true only if both scans say so.
 */
export function isInString(peek: Peek): boolean {
  const starts = [...peek.before.matchAll(STATEMENT_START)].slice(-SCAN_COUNT);
  return (
    starts.length === SCAN_COUNT &&
    starts.every(({ 0: text, index }) => isInStringFrom(index + text.length, peek))
  );
}
