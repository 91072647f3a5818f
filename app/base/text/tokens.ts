const KEYWORDS = new Set(
  `async await break case catch class const constructor continue debugger default delete do else export
  extends false finally for function get if import in instanceof let new null of return set static super
  switch this throw true try typeof var void while with yield`.split(/\s+/),
);
const WORD = /#?[\p{ID_Continue}$]+/uy;
const WORD_AT_END = /#?[\p{ID_Continue}$]+$/u;
const MAX_WORD_LENGTH = 200;
const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

export function isWordCharacter(character: string | undefined): boolean {
  return character !== undefined && WORD_CHARACTER.test(character);
}

export function isInsideWord(text: string, offset: number): boolean {
  return isWordCharacter(text[offset - 1]) && isWordCharacter(text[offset]);
}

/** The identifier, keyword or number that starts at an offset. Empty for anything else. */
export function wordAt(text: string, offset: number): string {
  WORD.lastIndex = offset;
  return WORD.exec(text)?.[0] ?? '';
}

/** The word that some text ends in. Empty where it ends in anything else. */
export function wordAtEnd(text: string): string {
  return WORD_AT_END.exec(text.slice(-MAX_WORD_LENGTH))?.[0] ?? '';
}
