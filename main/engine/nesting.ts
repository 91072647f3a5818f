import { attempt } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';

// Estimates how deeply the parser would recurse on a source, without parsing it. The parser is
// native code, so a stack overflow in it kills the process. The unit of cost is the stack that one
// chained operator takes.

/** A bracket, a tag or an `else` costs about as much stack as this many operators. */
const BLOCK_COST = 3;
/** The cost of anything else that can nest a statement, such as a label or a loop's head. */
const STATEMENT_COST = 2;
const MAX_COST = LIMITS.sourceDepth * BLOCK_COST;

// Classes of ASCII characters. Any character that is not listed below counts as part of a word.
const WORD = 1;
const SPACE = 2;
const OPEN_BRACKET = 3;
const CLOSE_BRACKET = 4;
const OPERATOR = 5;
const COMMA = 6;
const SEMICOLON = 7;
const TAG = 8;
const COLON = 9;
const NEWLINE = 10;
const ASCII_CODES = 128;
const CHARACTER_CLASSES = new Uint8Array(ASCII_CODES).fill(WORD);
for (const [characters, characterClass] of [
  [' \t\r', SPACE],
  ['([{', OPEN_BRACKET],
  [')]}', CLOSE_BRACKET],
  [',', COMMA],
  [';', SEMICOLON],
  ['</', TAG],
  [':', COLON],
  ['\n', NEWLINE],
  ['+-*%?=>&|^!~.`', OPERATOR],
] as const) {
  for (const character of characters) CHARACTER_CLASSES[character.charCodeAt(0)] = characterClass;
}
/** An `else`, after optional spaces and comments. */
const ELSE = /(?:\s|\/\/.*\n|\/\*[^*]*\*\/){0,200}else\b/y;
/** The start of a JSX tag or of type arguments: `<div`, `<>` or `<T`. */
const OPENING_TAG = /<[A-Za-z>]/y;
const CLOSING_TAG = /<\/|\/>/y;
/**
 * A line that starts with a keyword such as `const`. In code without semicolons, it ends the
 * previous statement.
 */
const NEW_STATEMENT =
  /\n[ \t]*(?:const|let|var|export|case|return|import|interface|type) [\w'"{[*]/y;
const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
/**
 * The literals and comments, in which a bracket or a semicolon is only text. The closing marks are
 * optional, so that an unclosed literal is not scanned again from each quote in it.
 */
const LITERAL_OR_COMMENT = new RegExp(
  [
    /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?/,
    /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/,
    // A template with substitutions holds code, so it is captured to be kept.
    /(`(?=[^`]*\$\{)[^`\\]*(?:\\[\s\S][^`\\]*)*`?)/,
    /`[^`\\]*(?:\\[\s\S][^`\\]*)*`?/,
    /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,
    // A slash starts a regular expression where an operand is due.
    /\/(?<=[(,=:[!&|?+;]\s{0,80}\/)(?:[^/\\[\n]|\\.|\[[^\]\n]*\]?)+\/?/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

function classAt(text: string, at: number): number | undefined {
  const code = text.charCodeAt(at);
  return code < ASCII_CODES ? CHARACTER_CLASSES[code] : WORD;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/**
 * The estimated stack cost at the current position, and the costs to return to when the current
 * list item or statement ends.
 */
class StackEstimate {
  cost = 0;
  /** Closing brackets with none open, which show that earlier ones were only text. */
  strayBrackets = 0;
  private itemStartCost = 0;
  private statementStartCost = 0;
  private readonly savedCosts: number[] = [];

  open(): void {
    this.savedCosts.push(this.statementStartCost, this.itemStartCost, this.cost);
    this.cost += BLOCK_COST;
    this.itemStartCost = this.cost;
    this.statementStartCost = this.cost;
  }

  close(): void {
    if (this.savedCosts.length === 0) this.strayBrackets++;
    this.cost = this.savedCosts.pop() ?? 0;
    this.itemStartCost = this.savedCosts.pop() ?? 0;
    this.statementStartCost = this.savedCosts.pop() ?? 0;
  }

  /**
   * Adds or removes a level that a comma does not end, as in `Map<A, Map<A,` and `else if (a) b, c;
   * else`.
   */
  adjustLevel(levels: 1 | -1): void {
    this.itemStartCost = Math.max(
      this.itemStartCost + levels * BLOCK_COST,
      this.statementStartCost,
    );
    this.cost = Math.max(this.cost + levels * BLOCK_COST, this.itemStartCost);
  }

  endItem(): void {
    this.cost = this.itemStartCost;
  }

  endStatement(): void {
    this.itemStartCost = this.statementStartCost;
    this.cost = this.statementStartCost;
  }
}

function addPunctuation(
  depth: StackEstimate,
  characterClass: number | undefined,
  text: string,
  at: number,
): void {
  if (characterClass === OPERATOR) depth.cost++;
  else if (characterClass === COLON) depth.cost += STATEMENT_COST;
  else if (characterClass === COMMA) depth.endItem();
  else if (characterClass === OPEN_BRACKET) depth.open();
  else if (characterClass === CLOSE_BRACKET) {
    depth.close();
    // `a()()`, `a[0][0]` and `if (a) if (b)` chain with no operator.
    if (text[at] !== '}') depth.cost += STATEMENT_COST;
    else if (matchesAt(ELSE, text, at + 1)) depth.adjustLevel(1);
  } else if (characterClass === SEMICOLON) {
    if (matchesAt(ELSE, text, at + 1)) depth.adjustLevel(1);
    else depth.endStatement();
  } else if (matchesAt(OPENING_TAG, text, at)) depth.adjustLevel(1);
  else if (matchesAt(CLOSING_TAG, text, at)) depth.adjustLevel(-1);
  else depth.cost++;
}

/** Adds up the open brackets and, inside each, the operators since the last comma or semicolon. */
function isTooDeep(text: string, depth = new StackEstimate()): boolean {
  let previous: number | undefined;
  for (let at = 0; at < text.length; at++) {
    const characterClass = classAt(text, at);
    if (characterClass === WORD) {
      // Words in a row, as in `new new` and `a in b`.
      if (previous === WORD) depth.cost += STATEMENT_COST;
      while (at + 1 < text.length && classAt(text, at + 1) === WORD) at++;
    } else if (characterClass === SPACE) continue;
    else if (characterClass !== NEWLINE) addPunctuation(depth, characterClass, text, at);
    else if (matchesAt(NEW_STATEMENT, text, at)) depth.endStatement();
    else continue;
    if (depth.cost > MAX_COST) return true;
    previous = characterClass;
  }
  return false;
}

/**
 * Brackets in strings and comments can cause a false alarm. Removing those is slow, so it is done
 * only if the first pass finds the text too deep.
 */
export function nestsTooDeeply(text: string): boolean {
  return isTooDeep(text) && isTooDeep(text.replace(STRING_OR_COMMENT, ''));
}

/**
 * Whether a source is unusual enough to keep away from a process that must not crash. This is quicker
 * than `nestsTooDeeply`, and also finds chains such as `["]", ["]", …` and `a + ";" + b + ";" + …`.
 * It raises more false alarms, so it decides only where a source is parsed.
 */
export function mayNestTooDeeply(text: string): boolean {
  const code = attempt(() => text.replace(LITERAL_OR_COMMENT, '$1'));
  const depth = new StackEstimate();
  return !code.ok || isTooDeep(code.value, depth) || depth.strayBrackets > LIMITS.sourceDepth;
}
