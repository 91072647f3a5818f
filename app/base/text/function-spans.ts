import { anyOf } from './pattern';

// Finds functions by their brackets. Unlike a parser, it can read any stretch of a large bundle.

/** From the first word of a function's head to the end of its body, as offsets. */
export interface FunctionSpan {
  readonly start: number;
  /** Infinite where the code ends first. */
  end: number;
}

export const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
/** A string, or a regular expression, which is told from a division by what is before it. */
export const STRING_OR_REGEXP = anyOf([
  /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'/,
  /\/(?<=(?:[(,=:[!&|?;{]|=>|return) ?\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//,
]);
export const LITERAL = anyOf([STRING_OR_REGEXP, /`(?:[^`\\]|\\[\s\S])*`/]);
/** Comments and literals are matched only to be passed over. */
const TOKEN = anyOf([COMMENT, LITERAL, /=>\s*\{?|[()[\]{},;]/], 'g');
const MAX_HEAD_LENGTH = 100;
/** What stands before the parameters: `async function* name`, or a method's name. */
const HEAD = /(?:\basync\s*)?(?:\bfunction\b[\s*]*)?[\w$]*(?:<[^<>]*>)?\s*$/;
const CONTROL_WORD = /^(?:if|for|await|while|switch|catch|with)\s*$/;
/** Nothing, or a return type such as `: Promise<void>`. */
const AFTER_PARAMETERS = /^\s*(?::\s*\w[^;{}=]*)?$/;

interface Open {
  readonly offset: number;
  readonly span: FunctionSpan | null;
  /** The body of `a => a.b` has no bracket to close it. */
  readonly isBare: boolean;
}

function headStart(code: string, parameters: number): number {
  const before = code.slice(Math.max(parameters - MAX_HEAD_LENGTH, 0), parameters);
  return parameters - (HEAD.exec(before)?.[0].length ?? 0);
}

/** The functions that start in some code, in the order of their bodies. */
export function functionSpans(code: string): FunctionSpan[] {
  const spans: FunctionSpan[] = [];
  const open: Open[] = [];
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

  function close(end: number): Open | undefined {
    const closed = open.pop();
    if (closed?.span) closed.span.end = end;
    return closed;
  }

  for (const { 0: token, index: offset } of code.matchAll(TOKEN)) {
    if (/^[([{=]/.test(token)) {
      const start = startOfFunction(token, offset);
      const span = start === null ? null : { start, end: Number.POSITIVE_INFINITY };
      if (span) spans.push(span);
      open.push({ offset, span, isBare: token.startsWith('=>') && !token.endsWith('{') });
    } else if (/^[)\]},;]/.test(token)) {
      while (open.at(-1)?.isBare) close(offset);
      const closed = token === ',' || token === ';' ? undefined : close(offset + 1);
      if (closed && token === ')') parentheses = { start: closed.offset, end: offset + 1 };
    }
  }
  return spans;
}
