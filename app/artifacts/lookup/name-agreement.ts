import type { Position } from '../../base/position';
import type { TextFile } from '../../base/text/text-file';
import { isInsideWord, isKeyword, wordAt } from '../../base/text/tokens';

/**
 * How a mapping's name compares with the source at its original position. The result is
 * `inconclusive` for a keyword, a bracket or a name that starts with `_`, because compilers map the
 * helpers that they add that way.
 */
export type NameAgreement = 'same' | 'other-name' | 'no-token' | 'inconclusive';

export function nameAgreement(file: TextFile, position: Position, name: string): NameAgreement {
  if (!file.has(position)) return 'no-token';
  const { text } = file;
  const offset = file.offsetOf(position);
  // A mapping may point at the quote, dot or `#` before the name.
  const hasPrefix = /["'`.#]/.test(text[offset] ?? '');
  if (text.startsWith(name, offset) || (hasPrefix && text.startsWith(name, offset + 1)))
    return 'same';
  if (isInsideWord(text, offset) || /\s/.test(text[offset] ?? ' ')) return 'no-token';
  const word = wordAt(text, offset);
  return word === '' || isKeyword(word) || name.startsWith('_') ? 'inconclusive' : 'other-name';
}
