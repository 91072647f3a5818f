import type { Peek } from '../text/peek';

/** Code that an engine's own message quotes from the crash site. */
export interface Quotation {
  readonly code: string;
  /** V8 points at the property, Safari into the expression, and Firefox before, at or just after it. */
  readonly stands: 'at' | 'around' | 'ahead';
}

const QUOTING: ReadonlyArray<[RegExp, Quotation['stands']]> = [
  [/\((?:reading|setting) '([\w$]+)'\)/, 'at'],
  [/\(evaluating '(.{1,100})'\)$/, 'around'],
  [/(?:^|[:,] )([\w$]+(?:\.[\w$]+)*) is (?:undefined|null)$/, 'ahead'],
];

export function quotationIn(message: string): Quotation | null {
  for (const [pattern, stands] of QUOTING) {
    const code = pattern.exec(message.slice(0, 500))?.[1];
    if (!code) continue;
    const property =
      stands === 'ahead' ? /access property "([\w$]+)"/.exec(message)?.[1] : undefined;
    if (property || stands !== 'ahead' || code.includes('.')) {
      return { code: property && !code.includes('.') ? `${code}.${property}` : code, stands };
    }
  }
  return null;
}

const FAILED_CALL =
  /TypeError: (?:[\w$]+\.)*(?!undefined |null )([a-zA-Z_$][\w$]*) is not a function(?:$|\. \(In )/;

/** The last word of what a message says could not be called: `run` for `t.run is not a function`. */
export function failedCallIn(message: string): string | null {
  return FAILED_CALL.exec(message.slice(0, 500))?.[1] ?? null;
}

/** The language throws none itself, so such a trace starts at the call that made it. */
export function isPlainError(message: string): boolean {
  return message.startsWith('Error: ');
}

/** V8 points at `c` for `{b:c}`, and at the start of `a.b++`, `a.b+=1` and `return++a.b`. */
function isReadByTheWay(property: string, before: string, after: string): boolean {
  if (before.trimEnd().endsWith(`${property}:`)) return /[{,]\s*[\w$]+:\s*$/.test(before);
  const [, prefix, path, suffix] =
    /^(?:return\b\s*)?(\+\+|--)?([\w$.]+)\s*(\+\+|--|[-+*/%|&?^]{1,2}=)?/.exec(after) ?? [];
  const isUpdate = Boolean(prefix ?? suffix) || /(?:\+\+|--)$/.test(before);
  return isUpdate && path?.endsWith(`.${property}`) === true;
}

/** Null where the code at the position cannot tell, as with a computed property. */
export function standsThere(
  { code, stands }: Quotation,
  { before, after }: Peek,
  isCall: boolean,
): boolean | null {
  if (stands === 'at') {
    const isThere = after.replace(/^\??\./, '').startsWith(code) || before.endsWith(code);
    return (
      isThere ||
      isReadByTheWay(code, before, after) ||
      (/^(?:\?\.)?[[=]/.test(after) ? null : false)
    );
  }
  const covers = (before.slice(-code.length) + after.slice(0, code.length)).includes(code);
  // A read that failed is no call, even where a call is part of the expression.
  if (stands === 'around') return covers && (!isCall || code.endsWith(')'));
  if (covers || before.endsWith(`${code}.`)) return true;
  const ahead = after.indexOf(code);
  if (ahead !== -1) return !/;|\bfunction\b|=>/.test(after.slice(0, ahead));
  // Firefox rebuilds the expression, so the code may write it with `?.`, or destructure it.
  return after.includes(code.slice(code.lastIndexOf('.') + 1)) ? null : false;
}

/** The last property in the quotation, which survives minifying and so stands in the source too. */
export function quotedProperty({ code, stands }: Quotation): string | null {
  return stands === 'at' ? code : (/\.([\w$]+)$/.exec(code)?.[1] ?? null);
}
