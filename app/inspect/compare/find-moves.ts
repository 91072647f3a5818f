import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { FilePair } from '../../artifacts/releases/match-files';
import { type ReleaseFile, textsOf } from '../../artifacts/releases/release-files';
import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { lastPart } from '../../base/text/paths';

/** A file that was removed, and the added one that has its text. */
export interface Move {
  readonly from: FilePair;
  readonly to: FilePair;
}

/** Null for a file that cannot be told by its text, or that is not the app's own. */
function wholeText(reader: BuildReader, file: ReleaseFile): string | null {
  if (file.installation || file.generated) return null;
  const texts = textsOf(reader, file).map(({ text }) => text);
  return texts.some((text) => text.trim() !== '') ? JSON.stringify(texts.sort()) : null;
}

/** The move among files with one text, if exactly one was removed and one added. */
function onlyMove(sameText: readonly FilePair[]): Move | null {
  const from = sameText.find(({ before }) => before);
  const to = sameText.find(({ after }) => after);
  return from && to && sameText.length === 2 ? { from, to } : null;
}

/** Finds the files that were moved or renamed with no edit. Copies are told apart by their names. */
export function* findMoves(reader: BuildReader, pairs: readonly FilePair[]): Steps<Move[]> {
  const unpaired: Array<{ pair: FilePair; text: string }> = [];
  for (const pair of pairs) {
    const file = pair.before && pair.after ? null : (pair.before ?? pair.after);
    const text = file && wholeText(reader, file);
    if (text) unpaired.push({ pair, text });
    yield;
  }
  return [...groupBy(unpaired, ({ text }) => text).values()].flatMap((group) => {
    const sameText = group.map(({ pair }) => pair);
    const byName = groupBy(sameText, ({ path }) => lastPart(path));
    return onlyMove(sameText) ?? [...byName.values()].flatMap((each) => onlyMove(each) ?? []);
  });
}
