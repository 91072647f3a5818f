import { LRUCache } from 'lru-cache';
import { remember } from '../../base/support/lazy';
import { escapePattern } from '../../base/text/pattern';

/** Writes text as the block has it. */
export type Encode = (text: string) => string;

/** The offsets of the next place that has all of a text: `a.js:1:2` is not found in `a.js:1:23`. */
export type FindPrinted = (text: string, from: number) => [start: number, end: number] | null;

/** A terminal's colour, as it is or as JSON has it. */
const COLOUR = String.raw`(?:\x1b|\\u001[bB])\[[\d;]*m`;
export const COLOUR_CODES = new RegExp(COLOUR, 'g');
const DISGUISE = new RegExp(String.raw`${COLOUR}|\\["\\/u]`);
/** A longer frame holds a script in a `data:` URL, which no map describes. */
const MAX_DISGUISED_LENGTH = 2000;

const patterns = new LRUCache<string, RegExp>({ max: 4000 });

/** A character as it is, or in any way that JSON may escape it. Colours may change around punctuation. */
function anySpelling(character: string, encode: Encode): string {
  if (/[a-zA-Z\d]/.test(character)) return character;
  const units = character.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
  const unicode = units.map((hex) => `\\\\u(?:${hex}|${hex.toUpperCase()})`).join('');
  const escaped = '"\\/'.includes(character) ? '\\\\?' : '';
  return `(?:${COLOUR})*(?:${unicode}|${escaped}${escapePattern(encode(character))})(?:${COLOUR})*?`;
}

function findDisguised(block: string, encode: Encode): FindPrinted {
  const findPlain = findAsItIs(block, encode);
  return (text, from) => {
    if (text.length > MAX_DISGUISED_LENGTH) return findPlain(text, from);
    const pattern = remember<string, RegExp>(patterns, encode(text), () => {
      const spellings = [...text].map((character) => anySpelling(character, encode));
      return new RegExp(`${spellings.join('')}(?!(?<=\\d)\\d)`, 'g');
    });
    pattern.lastIndex = from;
    const match = pattern.exec(block);
    return match && [match.index, pattern.lastIndex];
  };
}

function findAsItIs(block: string, encode: Encode): FindPrinted {
  return (text, from) => {
    const wanted = encode(text);
    for (let at = block.indexOf(wanted, from); at !== -1; at = block.indexOf(wanted, at + 1)) {
      const end = at + wanted.length;
      if (!/\d\d/.test(block.slice(end - 1, end + 1))) return [at, end];
    }
    return null;
  };
}

/** The parser gives a frame's text with no escapes or colours. A block that has any takes a slower search. */
export function finderFor(block: string, encode: Encode): FindPrinted {
  return DISGUISE.test(block) ? findDisguised(block, encode) : findAsItIs(block, encode);
}
