function matchingBracket(text: string): number {
  let depth = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] === ')') depth++;
    else if (text[index] === '(' && --depth === 0) return index;
  }
  return -1;
}

/** Splits `name (place)`, where both halves may hold brackets of their own. */
export function splitAtBrackets(text: string): { name: string; inside: string } | null {
  if (!text.endsWith(')')) return null;
  const first = text.indexOf('(');
  // In the usual frame there is one pair. A URL may also hold a bracket that has no partner.
  let open = text.includes('(', first + 1) ? matchingBracket(text) : first;
  const isInsideUrl = open > first && text.lastIndexOf(')', open) < first;
  if (open < 0 || isInsideUrl) open = first;
  if (open < 0) return null;
  return { name: text.slice(0, open).trimEnd(), inside: text.slice(open + 1, -1).trim() };
}
