import { COMMENT, STRING_OR_REGEXP } from './function-spans';
import { anyOf } from './pattern';
import type { Peek } from './peek';

/** The start of a statement such as `;return`, which is hardly ever text. */
const SURELY_CODE = /(?:;|\)\s*\{)\s*(?=(?:return|const|let|var|if|for|throw)\b)/g;
const IN_CODE = anyOf([COMMENT, STRING_OR_REGEXP, /[`{}]/], 'g');
const IN_TEMPLATE = /\\[\s\S]|`|\$\{/g;

/**
 * Whether a position is inside a string, a comment or the text of a template. A bundle is too long
 * to scan from its start, so this starts at a statement nearby. False where there is none.
 */
export function isInString({ before, after }: Peek): boolean {
  const start = [...before.matchAll(SURELY_CODE)].at(-1);
  if (!start) return false;
  const code = before + after;
  const open: string[] = [];
  for (let offset = start.index + start[0].length; ; ) {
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
