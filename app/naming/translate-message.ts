import { LIMITS } from '../api/limits';
import type { Route } from '../lookup/follow-chain';
import { anyOf } from '../text/pattern';
import { translateCode } from './quoted-words';

/** The parts of engines' own messages that quote code. */
const QUOTED_CODE = anyOf(
  [
    /(?<=\(evaluating ').*(?='\))/,
    /(?<=\(In ').*?(?=', ')|(?<=', ')[^']*(?=' is )/,
    /(?<=property '[^']*' of ')[^']*(?=' as it is)/,
    /(?<=(?:access|declaration) ')[^']*(?=' before initialization)/,
    /(?<=^|[:,] )[^\s:,]+(?= is (?:undefined|null|not (?:a function|a constructor|defined|(?:async )?iterable)))/,
  ],
  'g',
);

/** A message with the minified identifiers that it quotes put back. Null where none changes. */
export function translateMessage(message: string, findCrashSite: () => Route): string | null {
  if (message.length > LIMITS.translatedCharacters || message.search(QUOTED_CODE) === -1)
    return null;
  const crashSite = findCrashSite();
  const translated = message.replace(QUOTED_CODE, (quoted) => translateCode(quoted, crashSite));
  return translated === message ? null : translated;
}
