import type { Peek } from './peek';

// Finds where a statement starts and ends from the characters around a position, with no parser.

/** How many characters to read on each side of a position when looking for its statement. */
export const STATEMENT_REACH = 600;

/** `;`, a brace, `else`, the `)` of `if (…)`, an arrow, or the start of a line. */
const BEFORE_STATEMENT = /(?:^|[;{})\n]|\belse|=>)[ \t]*$/;
/** A word that can start a statement: not `in`, `else` or the like, and not an object's key. */
const STATEMENT_WORD = /^(?!(?:in|of|instanceof|else|catch|finally)\b|[\w$]+\s*:)[\p{ID_Start}$_]/u;
/** A bracket, sign, number or string. These count as a statement's start only after `;` or `{`. */
const EXPRESSION_AFTER_SEMICOLON = /^[([!+\-\d"']/;
const STRING_OR_DELIMITER = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{};]/g;

/** After a `}` that closes a block comes a word, another `}` or the end of the text. */
const AFTER_BLOCK = /^\s*(?:[\w$}]|$)/;
const LOOK_BEHIND = 40;
const LOOK_AHEAD = 20;

export function isStatementStart({ before, after }: Peek): boolean {
  const lead = before.slice(-LOOK_BEHIND);
  if (STATEMENT_WORD.test(after)) return BEFORE_STATEMENT.test(lead);
  return EXPRESSION_AFTER_SEMICOLON.test(after) && /[;{]\s*$/.test(lead);
}

/** The code from a position to the end of its statement, or of `after` if that comes first. */
export function restOfStatement(after: string): string {
  let depth = 0;
  for (const { 0: token, index } of after.matchAll(STRING_OR_DELIMITER)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    // If the expression continues after `}`, that brace closed an object or a function, not a
    // block.
    const closesBlock =
      token === '}' && depth <= 0 && AFTER_BLOCK.test(after.slice(index + 1, index + LOOK_AHEAD));
    if (closesBlock || (token === ';' && depth <= 0)) return after.slice(0, index);
  }
  return after;
}

/** The code from the start of a position's statement up to it. */
export function startOfStatement(before: string): string {
  return before.slice(before.lastIndexOf(';') + 1);
}
