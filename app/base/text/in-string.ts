import { COMMENT, STRING_OR_REGEXP } from './function-spans';
import { anyOf } from './pattern';
import type { Peek } from './peek';

/** The start of a statement such as `;return`, which is hardly ever text. */
const SURELY_CODE = /(?:;|\)\s*\{)\s*(?=(?:return|const|let|var|if|for|throw)\b)/g;
const IN_CODE = anyOf([COMMENT, STRING_OR_REGEXP, /[`{}]/], 'g');
const IN_TEMPLATE = /\\[\s\S]|`|\$\{/g;

const SCANS = 2;

function isInStringFrom(start: number, { before, after }: Peek): boolean {
  const code = before + after;
  const open: string[] = [];
  for (let offset = start; ; ) {
    const isTemplate = open.at(-1) === '`';
    const pattern = isTemplate ? IN_TEMPLATE : IN_CODE;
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
 * to scan from its top, so this starts at statements nearby. One of those may itself be text, so
 * the scans must agree.
 */
export function isInString(peek: Peek): boolean {
  const starts = [...peek.before.matchAll(SURELY_CODE)].slice(-SCANS);
  return (
    starts.length === SCANS &&
    starts.every(({ 0: text, index }) => isInStringFrom(index + text.length, peek))
  );
}
