import type { Peek } from '../../../base/text/peek';
import { isCall, type Site } from '../../../base/text/site';
import { isKeyword, wordAt } from '../../../base/text/tokens';
import { MAX_MINIFIED_LENGTH } from '../../naming/function-name';
import type { Expectation } from '../expectation';

/**
 * The name of a check on the code at a frame, and its outcome in one build. The two strings are
 * keys in `weights.json`, so after changing one, run `npm run accuracy`.
 *
 * Weights are added as if the checks were independent. Where one depends on another, its name
 * includes the other's outcome, so that its weight is conditional and no evidence counts twice.
 */
export type Observation = readonly [check: string, outcome: string];

/** No token starts at the position, so no other check applies. */
export function isBetweenTokens({ kind }: Site): boolean {
  return kind === 'inside token' || kind === 'past the end';
}

/** Short names are weighted separately: they are probably minified, and often match by chance. */
export function lengthClassOf(name: string): 'short' | 'long' {
  return name.length > MAX_MINIFIED_LENGTH ? 'long' : 'short';
}

/**
 * Whether the code here creates an error of the message's class, as in `new TypeError(…)`. The
 * message is then the app's own, even if it looks like an engine's.
 */
export function makesError({ message }: Expectation, { callee }: Site): boolean {
  return callee !== null && callee === message?.errorClass;
}

/**
 * Built-ins that take a callback. Error trackers drop their frames, so the frame below a callback
 * may be at a call to one of these.
 */
const TAKES_CALLBACK =
  /^(?:map|flatMap|forEach|filter|reduce(?:Right)?|some|every|find(?:Last)?(?:Index)?|sort|toSorted|from|replace(?:All)?|construct|Promise)$/;

/** Compares what is called at a position with the possible names of the called function. */
export function describeCallee(site: Site, names: ReadonlyArray<string | null>): string {
  if (site.callee === null) return 'an expression';
  if (names.includes(site.callee)) return `the same ${lengthClassOf(site.callee)} name`;
  if (site.callee === 'call' || site.callee === 'apply') return 'call or apply';
  if (TAKES_CALLBACK.test(site.callee)) return 'a built-in that calls back';
  return site.isMethod ? 'another method' : 'another name';
}

/**
 * The frame's role, with callers divided by what they called, since their code differs: a getter,
 * for example, is read and not called.
 */
export function describeRole({ role, callee, ownName }: Expectation): string {
  if (!callee || role !== 'caller') return role;
  if (callee.isNative) return 'caller of a native function';
  if (callee.name === null && callee.calledAs === null) return 'caller of an anonymous function';
  if (callee.name === ownName.name) return 'caller of itself';
  return callee.calledAs === null ? 'caller of a function' : 'caller of a method';
}

function isPlainName(word: string | null): boolean {
  return word !== null && !word.startsWith('#') && !isKeyword(word);
}

export function describeToken({ role, callee }: Expectation, site: Site, peek: Peek): string {
  // V8 reports a call at its `(` only where no plain name comes before it, as in `super(`.
  if (site.kind === 'arguments' && !isPlainName(site.callee)) return 'arguments of an expression';
  if (site.kind === 'function head' && peek.after.startsWith('(')) return 'in its parameters';
  if (!role.startsWith('caller') || isCall(site)) return site.kind;
  const word = wordAt(peek.after.replace(/^\./, ''), 0);
  const isRead = site.kind === 'property' || site.kind === 'dot';
  if (isRead && (word === callee?.name || word === callee?.calledAs)) return 'read of that getter';
  return peek.before.endsWith('}') ? 'after a brace' : site.kind;
}
