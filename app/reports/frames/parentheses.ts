/** The index of the `(` that matches the last `)` of a text, or -1. */
function matchingParenthesis(text: string): number {
  let depth = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] === ')') depth++;
    else if (text[index] === '(' && --depth === 0) return index;
  }
  return -1;
}

/** Splits `name (location)`. Both halves may hold parentheses, so a pattern cannot do this. */
export function splitAtParentheses(text: string): { name: string; inside: string } | null {
  if (!text.endsWith(')')) return null;
  const first = text.indexOf('(');
  let open = text.includes('(', first + 1) ? matchingParenthesis(text) : first;
  // A URL may hold a `(` that is never closed: `total (https://shop.test/a(1.js:1:2)`.
  const isInsideUrl = open > first && text.lastIndexOf(')', open) < first;
  if (open < 0 || isInsideUrl) open = first;
  if (open < 0) return null;
  return { name: text.slice(0, open).trimEnd(), inside: text.slice(open + 1, -1).trim() };
}
