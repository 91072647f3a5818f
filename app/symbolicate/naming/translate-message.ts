import type { MappingPath } from '../../artifacts/lookup/follow-chain';
import { LIMITS } from '../../base/limits';
import { JS_ENGINES, likelyEngines } from '../../reports/js-engines/detect';
import type { RawTrace } from '../../reports/raw-trace';
import { translateCode } from './translate-code';

/** The message with its minified identifiers restored. Null where nothing changes. */
export function translateMessage(trace: RawTrace, findCrashSite: () => MappingPath): string | null {
  const { message } = trace;
  if (message.length > LIMITS.translatedCharacters) return null;
  const quoting = JS_ENGINES.filter(({ quotedCode }) => message.search(quotedCode) !== -1);
  if (!quoting[0]) return null;
  const { quotedCode } = likelyEngines(trace).find((each) => quoting.includes(each)) ?? quoting[0];
  const crashSite = findCrashSite();
  const translated = message.replace(quotedCode, (quoted) => translateCode(quoted, crashSite));
  return translated === message ? null : translated;
}
