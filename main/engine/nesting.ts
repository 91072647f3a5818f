// The parser recurses in native code, where too deep a tree kills the whole process.

/** A bracket or an `else` costs about as much stack as this many operators. */
const BLOCK_COST = 3;
const MOST_COST = 6000;

const OPENS = 1;
const CLOSES = 2;
const CHAINS = 3;
const COMMA = 4;
const SEMICOLON = 5;
const CLOSE_BRACE = 0x7d;
const ELSE = /\s{0,200}else\b/y;
const ROLES = new Uint8Array(128);
for (const [characters, role] of [
  ['([{', OPENS],
  [')]}', CLOSES],
  [',', COMMA],
  [';', SEMICOLON],
  ['+-*/%?=<&|^!~.', CHAINS],
] as const) {
  for (const character of characters) ROLES[character.charCodeAt(0)] = role;
}
const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Counts the open brackets, and the operators chained since the last comma or semicolon in each. */
function isTooDeep(text: string): boolean {
  const outer: number[] = [];
  let base = 0;
  let cost = 0;
  for (let at = 0; at < text.length && cost <= MOST_COST; at++) {
    const code = text.charCodeAt(at);
    const role = code < 128 ? ROLES[code] : 0;
    if (role === 0) continue;
    if (role === CHAINS) cost++;
    else if (role === COMMA) cost = base;
    else if (role === SEMICOLON) {
      ELSE.lastIndex = at + 1;
      cost = ELSE.test(text) ? cost + BLOCK_COST : base;
    } else if (role === OPENS) {
      outer.push(base, cost);
      cost += BLOCK_COST;
      base = cost;
    } else if (role === CLOSES) {
      ELSE.lastIndex = at + 1;
      cost = (outer.pop() ?? 0) + (code === CLOSE_BRACE && ELSE.test(text) ? BLOCK_COST : 0);
      base = outer.pop() ?? 0;
    }
  }
  return cost > MOST_COST;
}

/** An estimate. Strings and comments are taken out only for a second look, as that is slow. */
export function nestsTooDeeply(text: string): boolean {
  return isTooDeep(text) && isTooDeep(text.replace(STRING_OR_COMMENT, ''));
}
