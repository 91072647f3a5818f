import type { CodeHistory } from '../../api/changes';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import type { Release } from '../../artifacts/releases/release';
import { getOrCompute } from '../../base/support/lazy';
import type { Steps } from '../../base/support/steps';
import { wordsOf } from '../../base/text/line-diff';
import {
  type Code,
  type FoundCode,
  findCode,
  findInSource,
} from '../../symbolicate/across-releases/find-code';
import { findSource, mayHide } from '../../symbolicate/across-releases/find-source';
import { haveSameCode } from '../../symbolicate/across-releases/match-definition';
import type { OrderedRelease } from './other-releases';

type Presence = 'same' | 'different' | 'unknown';

function presenceOf({ definition }: Code, found: FoundCode): Presence {
  if (found.kind === 'found')
    return haveSameCode(definition, found.definition) ? 'same' : 'different';
  return found.kind === 'absent' ? 'different' : 'unknown';
}

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;

function wordSequenceOf(code: string): string {
  return wordsOf(code.replace(COMMENT, ' ')).join(' ');
}

/**
 * Looks only in the function's own file. Parsing is slow, so it skips a file that lacks the
 * function's words in their order, from its parameters on.
 */
function createQuickCheck(
  openBuilds: OpenBuilds,
  code: Code,
): (release: Release) => Steps<Presence> {
  const { text: own } = code.definition;
  const words = wordSequenceOf(own.slice(own.indexOf('(') + 1));
  const mayHold = (text: string): boolean =>
    text.includes(own) || wordSequenceOf(text).includes(words);
  const byText = new Map<string, Presence>();
  return function* (release) {
    const source = yield* findSource(openBuilds, code.source, release);
    if (!source) return mayHide(openBuilds, release, code.source) ? 'unknown' : 'different';
    const text = source.file()?.text;
    if (text === undefined) return 'unknown';
    return getOrCompute(byText, text, () =>
      mayHold(text) ? presenceOf(code, findInSource(code, source)) : 'different',
    );
  };
}

/**
 * Starts from the earliest release, since code may have been taken out and put back. `earlier` is
 * in order, and `release` follows it and has the code.
 */
function* findFirst(
  openBuilds: OpenBuilds,
  code: Code,
  release: Release,
  earlier: readonly Release[],
): Steps<Omit<CodeHistory, 'unordered'>> {
  const check = createQuickCheck(openBuilds, code);
  const without: Release[] = [];
  const unknown: string[] = [];
  for (const each of earlier) {
    const presence = yield* check(each);
    if (presence === 'same') break;
    if (presence === 'unknown') unknown.push(each.name);
    without.push(each);
  }
  const before = without.at(-1);
  // The code may have been in another file until then.
  const found = before && (yield* findCode(openBuilds, code, before));
  if (before && found?.kind === 'found' && presenceOf(code, found) === 'same')
    return yield* findFirst(openBuilds, found, before, without.slice(0, -1));
  const first = earlier[without.length] ?? release;
  return { first: first.name, before: before?.name ?? null, unknown };
}

/** Which of the other releases, latest first, have a function as the crash's release has it. */
export function* codeHistory(
  openBuilds: OpenBuilds,
  code: Code,
  others: readonly OrderedRelease[],
): Steps<CodeHistory> {
  const earlier = others.filter(({ order }) => order === 'earlier').reverse();
  const release = openBuilds.releaseOf(code.source.build);
  const first = yield* findFirst(openBuilds, code, release, earlier);
  const check = createQuickCheck(openBuilds, code);
  const unordered: string[] = [];
  for (const other of others.filter(({ order }) => order === 'unknown')) {
    if ((yield* check(other)) === 'same') unordered.push(other.name);
  }
  return { ...first, unordered };
}
