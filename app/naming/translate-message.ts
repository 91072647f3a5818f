import { LIMITS } from '../api/limits';
import { followChain, type Route } from '../lookup/follow-chain';
import { isKeyword, wordAt } from '../text/tokens';

/** The parts of engines' own messages that quote code. */
const QUOTED_CODE = new RegExp(
  [
    /(?<=\(evaluating ').*(?='\))/,
    /(?<=\(In ').*?(?=', ')|(?<=', ')[^']*(?=' is )/,
    /(?<=property '[^']*' of ')[^']*(?=' as it is)/,
    /(?<=(?:access|declaration) ')[^']*(?=' before initialization)/,
    /(?<=^|[:,] )[^\s:,]+(?= is (?:undefined|null|not (?:a function|a constructor|defined|(?:async )?iterable)))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** An identifier, with the dot that makes it a property. Strings are matched only to be passed over. */
const IDENTIFIER = /"[^"]*"|'[^']*'|(\.?)(?<![\w$])(#?[A-Za-z_$][\w$]*)/g;
const REACH = 160;

type Translate = (word: string, isProperty: boolean, rest: string) => string | undefined;

/** What the nearest use of the same word around the crash site was called in the source. */
function throughBundle({ first: { stage, position } }: Route): Translate | null {
  const peek = stage.text()?.peek(position, REACH);
  if (!peek) return null;
  // Another function may give the same short name to something else.
  const before = peek.before.split(/\bfunction\b|[\r\n]/).at(-1) ?? '';
  const code = before + (peek.after.split(/\bfunction\b|[\r\n]/)[0] ?? '');
  const uses = [...code.matchAll(IDENTIFIER)].map(({ 1: dot = '', 2: word, index }) => ({
    word,
    isProperty: dot === '.',
    distance: index + dot.length - before.length,
  }));
  return (word, isProperty) => {
    const [nearest] = uses
      .filter((use) => use.word === word && use.isProperty === isProperty)
      .sort((a, b) => Math.abs(a.distance) - Math.abs(b.distance));
    const route =
      nearest &&
      followChain(stage, { line: position.line, column: position.column + nearest.distance });
    const place = route?.first.landing === 'exact' ? route.destination : null;
    if (!place || place.name) return place?.name ?? undefined;
    const file = place.stage.original(place.source);
    const written = file.ok ? wordAt(file.value.text, file.value.offsetOf(place.position)) : '';
    return written === '' || (isKeyword(written) && written !== 'this') ? undefined : written;
  };
}

/** With no bundle, `t.user` is whatever alone has a `.user` on the source's line. */
function throughSource({ destination }: Route): Translate | null {
  const file = destination?.stage.original(destination.source);
  if (!destination || !file?.ok) return null;
  const line = file.value.line(destination.position.line).slice(0, LIMITS.translatedCharacters);
  return (_, isProperty, rest) => {
    const property = /^\.([\w$]+)/.exec(rest)?.[1]?.replaceAll('$', '\\$');
    if (isProperty || !property) return undefined;
    const owners = new Set(
      line.match(new RegExp(`(?<![\\w$.])[\\w$]+(?=[!?]?\\.${property}(?![\\w$]))`, 'g')),
    );
    return owners.size === 1 ? [...owners][0] : undefined;
  };
}

/** A message with the minified identifiers that it quotes put back. Null where none changes. */
export function translateMessage(message: string, findCrashSite: () => Route): string | null {
  if (message.length > LIMITS.translatedCharacters || message.search(QUOTED_CODE) === -1)
    return null;
  const crashSite = findCrashSite();
  const translate = throughBundle(crashSite) ?? throughSource(crashSite);
  const translated = message.replace(QUOTED_CODE, (code) =>
    code.replace(
      IDENTIFIER,
      (whole, dot: string | undefined, word: string | undefined, at: number) => {
        if (word === undefined || isKeyword(word)) return whole;
        return dot + (translate?.(word, dot === '.', code.slice(at + whole.length)) ?? word);
      },
    ),
  );
  return translated === message ? null : translated;
}
