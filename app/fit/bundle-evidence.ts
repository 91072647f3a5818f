import { formatPosition, type Position } from '../position';
import { memoBy } from '../support/lazy';
import { escapePattern } from '../text/pattern';
import type { GeneratedText, Peek } from '../text/peek';
import type { Clue } from './clue';
import { standsThere } from './quotation';
import { type SiteKind, siteAt } from './site';

// Weights are rounded logarithms of how often real frames stand at each kind of site, against how
// often an arbitrary position in minified code does.
const SITE_WEIGHTS: Record<Clue['role'], Record<SiteKind, number>> = {
  caller: { call: 2, access: -1, word: -2.5, operator: -2.5, structure: -4.5, nothing: -6 },
  thrower: { call: 1, access: 1, word: -0.5, operator: -1, structure: -2, nothing: -5 },
  component: { call: 0.5, access: 0.5, word: 0.5, operator: 0, structure: 0, nothing: -4 },
};
/** A callback is called under another name than its own, so a different callee is no rarity. */
const CALLEE = { same: 3, other: -1.5 };
/** Only V8 points precisely enough for one absence to outweigh frames that fit. */
const QUOTATION = { there: 3, absent: -4.5, absentInV8: -5 };
const PRINTED_NAME = { around: 0.5, absent: -1.5 };

interface TokenEvidence {
  /** From the kind of code there, and from what the message quotes. */
  readonly site: number;
  readonly callee: number;
}

const TOKEN_REACH = 120;
const FUNCTION_REACH = 16_000;
const HEAD_LENGTH = 240;

function quotationWeight({ quotation }: Clue, peek: Peek, kind: SiteKind): number {
  const isThere = quotation && standsThere(quotation, peek, kind === 'call');
  if (isThere === null) return 0;
  if (isThere) return QUOTATION.there;
  return quotation?.stands === 'at' ? QUOTATION.absentInV8 : QUOTATION.absent;
}

function calleeWeight({ calleeName }: Clue, callee: string | null): number {
  if (callee === null || calleeName === null) return 0;
  return callee === calleeName ? CALLEE.same : CALLEE.other;
}

/** What the tokens at a position say. Quick enough to try at thousands of shifts. */
export function tokenEvidence(
  bundle: GeneratedText,
  clue: Clue,
  position: Position,
): TokenEvidence {
  // Engines give a file's first position to code that has none of its own.
  if (position.line === 0 && position.column === 0) return { site: 0, callee: 0 };
  const peek = bundle.peek(position, TOKEN_REACH);
  const { kind, callee } = siteAt(peek);
  const quoted = peek && kind !== 'nothing' ? quotationWeight(clue, peek, kind) : 0;
  return { site: SITE_WEIGHTS[clue.role][kind] + quoted, callee: calleeWeight(clue, callee) };
}

export function tokenWeight(bundle: GeneratedText, clue: Clue, position: Position): number {
  const { site, callee } = tokenEvidence(bundle, clue, position);
  return site + callee;
}

/** The code before each brace that is open at the end of `before`, and before that end itself. */
function* heads(before: string): Generator<string> {
  yield before.slice(-HEAD_LENGTH);
  let depth = 0;
  for (let at = before.length - 1; at >= 0; at--) {
    if (before[at] === '}') depth++;
    else if (before[at] === '{' && depth > 0) depth--;
    else if (before[at] === '{') yield before.slice(Math.max(at - HEAD_LENGTH, 0), at + 1);
  }
}

/** A function whose body has closed is a neighbour of the position, and not around it. */
function withoutFinishedFunctions(head: string): string {
  const hollowed = head.replace(/\{[^{}]*\}/g, '\0');
  return hollowed === head
    ? head.replace(/[\w$]+\s*\([^()]*\)\s*\0/g, ' ')
    : withoutFinishedFunctions(hollowed);
}

/** Whether the position is inside a function with the printed name. Braces in strings blur this. */
function weighName(bundle: GeneratedText, ownName: string, position: Position): number {
  const before = bundle.peek(position, FUNCTION_REACH)?.before;
  if (before === undefined) return 0;
  const declares = new RegExp(
    `(?<![\\w$])${escapePattern(ownName)}(?:["'\\]]|\\s*[(=:{]| extends)`,
  );
  for (const head of heads(before))
    if (declares.test(head) && declares.test(withoutFinishedFunctions(head)))
      return PRINTED_NAME.around;
  // The head of a very long function is out of reach.
  return before.length < FUNCTION_REACH ? PRINTED_NAME.absent : 0;
}

const knownWeights = memoBy<GeneratedText, number>();

export function nameWeight(bundle: GeneratedText, { ownName }: Clue, position: Position): number {
  if (ownName === null) return 0;
  return knownWeights(bundle, [formatPosition(position), ownName].join(), () =>
    weighName(bundle, ownName, position),
  );
}
