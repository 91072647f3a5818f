import type { Position } from '../../base/position';
import type { TextFile } from '../../base/text/text-file';
import { isInsideWord, isKeyword, wordAt } from '../../base/text/tokens';

/**
 * What stands at the original position of a named mapping. `silent` proves nothing: compilers name
 * the helpers that they add, and place them at a keyword or a bracket.
 */
export type NameAgreement = 'same' | 'other-name' | 'no-token' | 'silent';

export function nameAgreement(file: TextFile, position: Position, name: string): NameAgreement {
  if (!file.has(position)) return 'no-token';
  const { text } = file;
  const offset = file.offsetOf(position);
  const hasLead = /["'`.#]/.test(text[offset] ?? '');
  if (text.startsWith(name, offset) || (hasLead && text.startsWith(name, offset + 1)))
    return 'same';
  if (isInsideWord(text, offset) || /\s/.test(text[offset] ?? ' ')) return 'no-token';
  const word = wordAt(text, offset);
  return word === '' || isKeyword(word) || name.startsWith('_') ? 'silent' : 'other-name';
}
