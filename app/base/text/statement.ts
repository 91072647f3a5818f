import type { Peek } from './peek';

// Finds a statement's edges from the characters around a position, with no parser.

/** How far each way a statement is followed. */
export const STATEMENT_REACH = 600;

/** `;`, a brace, `else`, the `)` of `if (…)`, an arrow, or the start of a line. */
const BEFORE_STATEMENT = /(?:^|[;{})\n]|\belse|=>)[ \t]*$/;
/** A word that is no object's key and no operator, or the bracket or sign of an expression. */
const STATEMENT = /^(?!(?:in|of|instanceof|else|catch|finally)\b|[\w$]+\s*:)[\p{ID_Start}$_]/u;
const EXPRESSION_AFTER_SEMICOLON = /^[([!+\-\d"']/;
const STRING_OR_EDGE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{};]/g;

export function isStatementStart({ before, after }: Peek): boolean {
  const lead = before.slice(-40);
  if (STATEMENT.test(after)) return BEFORE_STATEMENT.test(lead);
  return EXPRESSION_AFTER_SEMICOLON.test(after) && /[;{]\s*$/.test(lead);
}

/** The code from a position to the end of its statement, or of `after` if that comes first. */
export function restOfStatement(after: string): string {
  let depth = 0;
  for (const { 0: token, index } of after.matchAll(STRING_OR_EDGE)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    // A brace that is followed by more of the expression closed an object or a function.
    const closesBlock =
      token === '}' && depth <= 0 && /^\s*(?:[\w$}]|$)/.test(after.slice(index + 1, index + 20));
    if (closesBlock || (token === ';' && depth <= 0)) return after.slice(0, index);
  }
  return after;
}

/** The code from the start of a position's statement up to it. */
export function startOfStatement(before: string): string {
  return before.slice(before.lastIndexOf(';') + 1);
}
