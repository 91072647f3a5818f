import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import type { Release } from '../../artifacts/releases/release';
import type { Steps } from '../../base/support/steps';
import { MIN_SIMILARITY, similarity, wordsOf } from '../../base/text/line-diff';
import { type Definition, NAME_SEPARATOR } from './definitions';
import { findSource, isPairOf, mayHide, pairFiles } from './find-source';
import { haveSameCode, matchDefinition } from './match-definition';
import { ReleaseSource } from './release-source';

/** A definition, in the source of one release. */
export interface Code {
  readonly source: ReleaseSource;
  readonly definition: Definition;
}

/** What became of a definition in another release. `source` is its file there, if that exists. */
export type FoundCode =
  | ({ readonly kind: 'found'; readonly isInOtherFile?: true } & Code)
  | {
      readonly kind: 'absent' | 'no-text' | 'unparsable' | 'no-map';
      readonly source: ReleaseSource | null;
    };

/** Looks for a definition in one other source. */
export function findInSource({ source, definition }: Code, other: ReleaseSource): FoundCode {
  const file = other.file();
  if (!file) return { kind: 'no-text', source: other };
  if (file.text === source.file()?.text) return { kind: 'found', source: other, definition };
  const definitions = other.definitions();
  if (!definitions) return { kind: 'unparsable', source: other };
  const match = matchDefinition(definition, source.definitions() ?? [], definitions);
  if (!match) return { kind: 'absent', source: other };
  return { kind: 'found', source: other, definition: match };
}

/** A word that any file with this definition has, so that the other files need not be parsed. */
function telltaleOf({ name, text }: Definition, isInNamed: boolean): string {
  const words = wordsOf(isInNamed ? (name.split(NAME_SEPARATOR)[0] ?? '') : text);
  return words.reduce((longest, word) => (word.length > longest.length ? word : longest), '');
}

/** Looks in the release's other files, since the function may have moved or its file been renamed. */
function* findMoved(openBuilds: OpenBuilds, code: Code, release: Release): Steps<FoundCode | null> {
  const { source, definition } = code;
  const [outermost] = definition.name.split(NAME_SEPARATOR);
  const own = source.definitions() ?? [];
  const isInNamed = own.some(({ name, isNamed }) => isNamed && name === outermost);
  const telltale = telltaleOf(definition, isInNamed);
  let edited: FoundCode | null = null;
  for (const pair of yield* pairFiles(openBuilds, source, release)) {
    yield;
    if (!pair.before || isPairOf(source, pair)) continue;
    const other = new ReleaseSource(openBuilds, pair.before.occurrences[0], source);
    const isSameKind = other.ref.isLibrary === source.ref.isLibrary;
    if (!isSameKind || !other.file()?.text.includes(telltale)) continue;
    const found = findInSource(code, other);
    if (found.kind !== 'found') continue;
    // If that file still has it, the two are different functions that look alike.
    const now = pair.after && new ReleaseSource(openBuilds, pair.after.occurrences[0]);
    if (now && findInSource(found, now).kind !== 'absent') continue;
    if (haveSameCode(found.definition, definition)) return { ...found, isInOtherFile: true };
    const isAlike = similarity(found.definition.text, definition.text) >= MIN_SIMILARITY;
    if (isInNamed && isAlike) edited ??= { ...found, isInOtherFile: true };
  }
  return edited;
}

/** Finds a definition in another release, wherever it is in its file or among the files. */
export function* findCode(openBuilds: OpenBuilds, code: Code, release: Release): Steps<FoundCode> {
  const source = yield* findSource(openBuilds, code.source, release);
  const inFile = source && findInSource(code, source);
  if (inFile && inFile.kind !== 'absent') return inFile;
  const found = (yield* findMoved(openBuilds, code, release)) ?? inFile;
  return found ?? { kind: mayHide(openBuilds, release, code.source) ? 'no-map' : 'absent', source };
}
