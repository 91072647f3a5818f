import type { Peek } from '../../../base/text/peek';
import { isCall, type Site } from '../../../base/text/site';
import { isKeyword, wordAt } from '../../../base/text/tokens';
import type { Expectation } from '../expectation';

/**
 * A question about the code at a frame, and its answer in one build. `weights.json` says what each
 * answer is worth. Where two answers depend on each other, the second question names the first
 * answer, so that nothing counts twice.
 */
export type Observation = readonly [check: string, outcome: string];

/** No token starts there, so nothing more can be asked. */
export function isBetweenTokens({ kind }: Site): boolean {
  return kind === 'inside token' || kind === 'past the end';
}

/** A short name is made by a minifier, and matches by chance far more often. */
export function lengthOf(name: string): 'short' | 'long' {
  return name.length > 3 ? 'long' : 'short';
}

/** The code makes an error of the message's class here, whatever the message seems to quote. */
export function makesError({ head }: Expectation, { callee }: Site): boolean {
  return callee !== null && callee === head?.errorClass;
}

/** Error trackers drop the frames of these, so their callbacks seem to be called directly. */
const CALLS_BACK =
  /^(?:map|flatMap|forEach|filter|reduce(?:Right)?|some|every|find(?:Last)?(?:Index)?|sort|toSorted|from|replace(?:All)?|construct|Promise)$/;

/** Whether a call is to one of the names that the called function goes by. */
export function describeCallee(site: Site, names: ReadonlyArray<string | null>): string {
  if (site.callee === null) return 'an expression';
  if (names.includes(site.callee)) return `the same ${lengthOf(site.callee)} name`;
  if (site.callee === 'call' || site.callee === 'apply') return 'call or apply';
  if (CALLS_BACK.test(site.callee)) return 'a built-in that calls back';
  return site.isMethod ? 'another method' : 'another name';
}

/** A caller's code depends on what it called: a getter is read, and a native function is called. */
export function describeRole({ role, callee, own }: Expectation): string {
  if (!callee || role !== 'caller') return role;
  if (callee.isNative) return 'caller of a native function';
  if (callee.name === null && callee.calledAs === null) return 'caller of an anonymous function';
  if (callee.name === own.name) return 'caller of itself';
  return callee.calledAs === null ? 'caller of a function' : 'caller of a method';
}

function isPlainName(word: string | null): boolean {
  return word !== null && !word.startsWith('#') && !isKeyword(word);
}

export function describeToken({ role, callee }: Expectation, site: Site, peek: Peek): string {
  // V8 puts a call on its bracket only where no plain name stands before it, as in `super(`.
  if (site.kind === 'arguments' && !isPlainName(site.callee)) return 'arguments of an expression';
  if (site.kind === 'function head' && peek.after.startsWith('(')) return 'in its parameters';
  if (!role.startsWith('caller') || isCall(site)) return site.kind;
  const word = wordAt(peek.after.replace(/^\./, ''), 0);
  const isRead = site.kind === 'property' || site.kind === 'dot';
  if (isRead && (word === callee?.name || word === callee?.calledAs)) return 'read of that getter';
  return peek.before.endsWith('}') ? 'after a brace' : site.kind;
}
