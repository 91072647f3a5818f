import { LIMITS } from '../api/limits';
import { followChain, type Route } from '../lookup/follow-chain';
import type { Stage } from '../lookup/stage';
import type { Position } from '../position';
import { escapePattern } from '../text/pattern';
import { isKeyword, wordAt } from '../text/tokens';

// Finds what an identifier that a message quotes was called in the source.

/** An identifier, with the dot that makes it a property. Strings are matched only to be passed over. */
const IDENTIFIER = /"[^"]*"|'[^']*'|(\.?)(?<![\w$])(#?[A-Za-z_$][\w$]*)/g;
/** Another function may give the same short name to something else. */
const FUNCTION_BOUNDARY = /\bfunction\b|[\r\n]/;
const REACH = 160;

interface Word {
  readonly text: string;
  readonly offset: number;
  readonly isProperty: boolean;
  /** The property that is read from it. */
  readonly owns: string | undefined;
}

type Translate = (word: Word) => string | undefined;

function wordsIn(code: string): Word[] {
  return [...code.matchAll(IDENTIFIER)].flatMap(({ 1: dot = '', 2: text, index }) => {
    if (text === undefined || isKeyword(text)) return [];
    const offset = index + dot.length;
    const owns = /^\??\.([\w$]+)/.exec(code.slice(offset + text.length))?.[1];
    return { text, offset, isProperty: dot === '.', owns };
  });
}

function originalWordAt(stage: Stage, position: Position): string | undefined {
  const { first, destination } = followChain(stage, position);
  if (first.landing !== 'exact' || !destination) return undefined;
  if (destination.name) return destination.name;
  const file = destination.stage.original(destination.source);
  const written = file.ok ? wordAt(file.value.text, file.value.offsetOf(destination.position)) : '';
  return written === '' || (isKeyword(written) && written !== 'this') ? undefined : written;
}

/** The columns from the crash site to the start of a quotation that stands there to the letter. */
function distanceToQuotation(stage: Stage, position: Position, quoted: string): number | null {
  const peek = stage.text()?.peek(position, quoted.length);
  if (!peek || wordsIn(quoted).length < 2) return null;
  const start = (peek.before + peek.after).search(`(?<![\\w$.])${escapePattern(quoted)}`);
  return start === -1 ? null : start - peek.before.length;
}

/** The columns from the crash site to the likeliest use of a word: one that reads the same property. */
function distanceToUse(stage: Stage, position: Position, word: Word): number | undefined {
  const { before = '', after = '' } = stage.text()?.peek(position, REACH) ?? {};
  const lead = before.split(FUNCTION_BOUNDARY).at(-1) ?? '';
  const uses = wordsIn(lead + after.split(FUNCTION_BOUNDARY)[0]).filter(
    ({ text, isProperty }) => text === word.text && isProperty === word.isProperty,
  );
  const alike = uses.filter(({ owns }) => owns !== undefined && owns === word.owns);
  const distances = (alike.length > 0 ? alike : uses).map(({ offset }) => offset - lead.length);
  return distances.sort((a, b) => Math.abs(a) - Math.abs(b))[0];
}

/** Looks each word up where it stands in the bundle. Null with no bundle. */
function throughBundle({ first: { stage, position } }: Route, quoted: string): Translate | null {
  if (!stage.text()) return null;
  const start = distanceToQuotation(stage, position, quoted);
  return (word) => {
    const distance = start === null ? distanceToUse(stage, position, word) : start + word.offset;
    if (distance === undefined) return undefined;
    return originalWordAt(stage, { line: position.line, column: position.column + distance });
  };
}

/** With no bundle, `t.user` is whatever alone has a `.user` on the source's line. */
function throughSource({ destination }: Route): Translate | null {
  const file = destination?.stage.original(destination.source);
  if (!destination || !file?.ok) return null;
  const line = file.value.line(destination.position.line).slice(0, LIMITS.translatedCharacters);
  return ({ isProperty, owns }) => {
    if (isProperty || !owns) return undefined;
    const owner = new RegExp(
      `(?<![\\w$.])[\\w$]+(?=[!?]?\\.${escapePattern(owns)}(?![\\w$]))`,
      'g',
    );
    const [only, other] = new Set(line.match(owner));
    return other === undefined ? only : undefined;
  };
}

/** Code that a message quotes, with its minified identifiers put back. */
export function translateCode(quoted: string, crashSite: Route): string {
  const translate = throughBundle(crashSite, quoted) ?? throughSource(crashSite);
  let translated = '';
  let copied = 0;
  for (const word of wordsIn(quoted)) {
    translated += quoted.slice(copied, word.offset) + (translate?.(word) ?? word.text);
    copied = word.offset + word.text.length;
  }
  return translated + quoted.slice(copied);
}
