import { anyOf, sequence } from './pattern';

// Finds functions by matching brackets. Unlike a parser, this works on any slice of a large bundle.

/** From the first word of a function's head to the end of its body, as offsets. */
export interface FunctionSpan {
  readonly start: number;
  /** Infinity if the code ends before the function does. */
  end: number;
}

export const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
const STRING = /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'/;
/** A slash starts a regular expression only where no division can be, as in `(/` or `return /`. */
const REGEXP_START = /\/(?<=(?:[(,=:[!&|?;{]|=>|return) ?\/)/;
/** Plain characters, escapes such as `\/` and classes such as `[/]`, then the closing slash. */
const REGEXP_REST = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//;
const TEMPLATE = /`(?:[^`\\]|\\[\s\S])*`/;
export const STRING_OR_REGEXP = anyOf([STRING, sequence([REGEXP_START, REGEXP_REST])]);
export const LITERAL = anyOf([STRING_OR_REGEXP, TEMPLATE]);
/** Arrows, brackets and separators. Comments and literals are matched only to skip them. */
const TOKEN = anyOf([COMMENT, LITERAL, /=>\s*\{?|[()[\]{},;]/], 'g');
const MAX_HEAD_LENGTH = 100;
/** The text before the parameters: `async function* name`, or a method's name. */
const HEAD = /(?:\basync\s*)?(?:\bfunction\b[\s*]*)?[\w$]*(?:<[^<>]*>)?\s*$/;
/** Keywords that look like a method's name in `if (…) {`. */
const CONTROL_WORD = /^(?:if|for|await|while|switch|catch|with)\s*$/;
/** Nothing, or a return type such as `: Promise<void>`. */
const AFTER_PARAMETERS = /^\s*(?::\s*\w[^;{}=]*)?$/;

interface OpenBracket {
  readonly offset: number;
  readonly span: FunctionSpan | null;
  /** An arrow function such as `a => a.b`, whose body has no closing bracket. */
  readonly isExpressionBody: boolean;
}

function headStart(code: string, parameters: number): number {
  const before = code.slice(Math.max(parameters - MAX_HEAD_LENGTH, 0), parameters);
  return parameters - (HEAD.exec(before)?.[0].length ?? 0);
}

/** The functions that start in some code, in the order of their bodies. */
export function functionSpans(code: string): FunctionSpan[] {
  const spans: FunctionSpan[] = [];
  const open: OpenBracket[] = [];
  let parentheses: { readonly start: number; readonly end: number } | null = null;

  function parametersBefore(offset: number): number | null {
    if (!parentheses || offset - parentheses.end > MAX_HEAD_LENGTH) return null;
    return AFTER_PARAMETERS.test(code.slice(parentheses.end, offset)) ? parentheses.start : null;
  }

  function startOfFunction(token: string, offset: number): number | null {
    const parameters = parametersBefore(offset);
    if (token.startsWith('=>')) return headStart(code, parameters ?? offset);
    if (token !== '{' || parameters === null) return null;
    const start = headStart(code, parameters);
    return CONTROL_WORD.test(code.slice(start, parameters)) ? null : start;
  }

  function close(end: number): OpenBracket | undefined {
    const closed = open.pop();
    if (closed?.span) closed.span.end = end;
    return closed;
  }

  for (const { 0: token, index: offset } of code.matchAll(TOKEN)) {
    if (/^[([{=]/.test(token)) {
      const start = startOfFunction(token, offset);
      const span = start === null ? null : { start, end: Number.POSITIVE_INFINITY };
      if (span) spans.push(span);
      open.push({ offset, span, isExpressionBody: token.startsWith('=>') && !token.endsWith('{') });
    } else if (/^[)\]},;]/.test(token)) {
      while (open.at(-1)?.isExpressionBody) close(offset);
      const closed = token === ',' || token === ';' ? undefined : close(offset + 1);
      if (closed && token === ')') parentheses = { start: closed.offset, end: offset + 1 };
    }
  }
  return spans;
}
