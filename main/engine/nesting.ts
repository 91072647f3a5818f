import { LIMITS } from '../../app/base/limits';

// Estimates how deep the parser would recurse. It is native code, so too deep a tree ends the process.

/** A bracket, a tag or an `else` costs about as much stack as this many operators. */
const BLOCK_COST = 3;
/** Any other step that may lead into a further statement, such as a label or a loop's head. */
const STEP_COST = 2;
const MAX_COST = LIMITS.sourceDepth * BLOCK_COST;

const WORD = 1;
const SPACE = 2;
const OPENS = 3;
const CLOSES = 4;
const CHAINS = 5;
const COMMA = 6;
const SEMICOLON = 7;
const TAG = 8;
const COLON = 9;
const NEWLINE = 10;
const ROLES = new Uint8Array(128).fill(WORD);
for (const [characters, role] of [
  [' \t\r', SPACE],
  ['([{', OPENS],
  [')]}', CLOSES],
  [',', COMMA],
  [';', SEMICOLON],
  ['</', TAG],
  [':', COLON],
  ['\n', NEWLINE],
  ['+-*%?=>&|^!~.`', CHAINS],
] as const) {
  for (const character of characters) ROLES[character.charCodeAt(0)] = role;
}
const ELSE = /(?:\s|\/\/.*\n|\/\*[^*]*\*\/){0,200}else\b/y;
const OPENING_TAG = /<[A-Za-z>]/y;
const CLOSING_TAG = /<\/|\/>/y;
/** In code without semicolons, these lines end the statement before them. */
const NEW_STATEMENT =
  /\n[ \t]*(?:const|let|var|export|case|return|import|interface|type) [\w'"{[*]/y;
const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

function roleAt(text: string, at: number): number | undefined {
  const code = text.charCodeAt(at);
  return code < 128 ? ROLES[code] : WORD;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The cost of the stack so far, and what the end of an item or a statement takes it back to. */
class Depth {
  cost = 0;
  private item = 0;
  private statement = 0;
  private readonly outer: number[] = [];

  open(): void {
    this.outer.push(this.statement, this.item, this.cost);
    this.cost += BLOCK_COST;
    this.item = this.cost;
    this.statement = this.cost;
  }

  close(): void {
    this.cost = this.outer.pop() ?? 0;
    this.item = this.outer.pop() ?? 0;
    this.statement = this.outer.pop() ?? 0;
  }

  /** A level that outlasts commas, as in `Map<A, Map<A,` and `else if (a) b, c; else`. */
  hold(levels: 1 | -1): void {
    this.item = Math.max(this.item + levels * BLOCK_COST, this.statement);
    this.cost = Math.max(this.cost + levels * BLOCK_COST, this.item);
  }

  endItem(): void {
    this.cost = this.item;
  }

  endStatement(): void {
    this.item = this.statement;
    this.cost = this.statement;
  }
}

function count(depth: Depth, role: number | undefined, text: string, at: number): void {
  if (role === CHAINS) depth.cost++;
  else if (role === COLON) depth.cost += STEP_COST;
  else if (role === COMMA) depth.endItem();
  else if (role === OPENS) depth.open();
  else if (role === CLOSES) {
    depth.close();
    // `a()()`, `a[0][0]` and `if (a) if (b)` chain with no operator.
    if (text[at] !== '}') depth.cost += STEP_COST;
    else if (matchesAt(ELSE, text, at + 1)) depth.hold(1);
  } else if (role === SEMICOLON) {
    if (matchesAt(ELSE, text, at + 1)) depth.hold(1);
    else depth.endStatement();
  } else if (matchesAt(OPENING_TAG, text, at)) depth.hold(1);
  else if (matchesAt(CLOSING_TAG, text, at)) depth.hold(-1);
  else depth.cost++;
}

/** Counts the open brackets, and what is chained since the last comma or semicolon in each. */
function isTooDeep(text: string): boolean {
  const depth = new Depth();
  let previous: number | undefined;
  for (let at = 0; at < text.length; at++) {
    const role = roleAt(text, at);
    if (role === WORD) {
      // Words in a row, as in `new new` and `a in b`.
      if (previous === WORD) depth.cost += STEP_COST;
      while (at + 1 < text.length && roleAt(text, at + 1) === WORD) at++;
    } else if (role === SPACE) continue;
    else if (role !== NEWLINE) count(depth, role, text, at);
    else if (matchesAt(NEW_STATEMENT, text, at)) depth.endStatement();
    else continue;
    if (depth.cost > MAX_COST) return true;
    previous = role;
  }
  return false;
}

/** An estimate. Strings and comments are taken out only for a second look, as that is slow. */
export function nestsTooDeeply(text: string): boolean {
  return isTooDeep(text) && isTooDeep(text.replace(STRING_OR_COMMENT, ''));
}
