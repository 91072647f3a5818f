import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { isWordCharacter, wordAt } from '../../base/text/tokens';
import { isMiss } from './mapping-score';

// In code that it has inlined or folded, SWC leaves stray mappings among the correct ones. They
// miss the tokens, as mappings do after an edit. The difference is that the correct mappings among
// them still start on words.

/** A shifted mapping seldom lands on the start of a word that is this long. */
const LONG_WORD = 4;
/** A map lines up where a run of mappings has this many more starts of long words than misses. */
const WORDS_TO_LINE_UP = 10;
const MAX_MAPPINGS_AHEAD = 2000;
/**
 * Of the random positions in long words, about one in eight is at the start. This is well above
 * that.
 */
const SHARE_ABOVE_CHANCE = 0.3;
/**
 * A shift is rejected if the unshifted mappings start over this share as many long words as the
 * shifted.
 */
const SHARE_OF_SHIFTED = 0.6;

function startsLongWord(bundle: GeneratedText, position: Position): boolean {
  const peek = bundle.peek(position, LONG_WORD);
  if (!peek || isWordCharacter(peek.before.at(-1))) return false;
  return wordAt(peek.after, 0).length === LONG_WORD;
}

function isInsideWord(bundle: GeneratedText, position: Position): boolean {
  const peek = bundle.peek(position, 1);
  return !peek || (isWordCharacter(peek.before) && isWordCharacter(peek.after));
}

/** Whether the map lines up again after a position. An edit would have moved all the later code. */
export function linesUpLater(
  stage: Stage,
  bundle: GeneratedText,
  position: Position,
  where: 'on its line' | 'on any line',
): boolean {
  let seen = 0;
  let words = 0;
  for (const mapping of stage.map.mappingsFrom(position)) {
    if (where === 'on its line' && mapping.start.line !== position.line) break;
    if (++seen > MAX_MAPPINGS_AHEAD) break;
    if (isMiss(bundle, mapping)) words = Math.max(words - 1, 0);
    else if (startsLongWord(bundle, mapping.start) && ++words === WORDS_TO_LINE_UP) return true;
  }
  return false;
}

/** Whether some mappings mark nearly as many long words where they are as they would if shifted. */
export function marksAsManyWordsInPlace(
  bundle: GeneratedText,
  starts: readonly Position[],
  columns: number,
): boolean {
  const wordsAt = (shift: number): number =>
    starts.filter(({ line, column }) => startsLongWord(bundle, { line, column: column + shift }))
      .length;
  return wordsAt(0) > SHARE_OF_SHIFTED * wordsAt(columns);
}

/** Whether a run of mappings that fit badly, around a position, is explained by strays. */
export function areStrays(
  stage: Stage,
  bundle: GeneratedText,
  starts: readonly Position[],
  position: Position,
): boolean {
  const atWords = starts.filter((start) => startsLongWord(bundle, start)).length;
  const inWords = starts.filter((start) => isInsideWord(bundle, start)).length;
  if (atWords > SHARE_ABOVE_CHANCE * (atWords + inWords)) return true;
  // Only added or removed lines can move the mappings of several lines.
  const isOnOneLine =
    2 * starts.filter(({ line }) => line === position.line).length > starts.length;
  return !isOnOneLine && linesUpLater(stage, bundle, position, 'on any line');
}
