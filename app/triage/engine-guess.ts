import type { Trace } from '../api/report';

/** Firefox and Safari print frames alike, so a trace may not show which it is from. */
export type EngineGuess = 'v8' | 'firefox' | 'safari' | 'firefox-or-safari';

const SAFARI_SIGNS = /\(evaluating '|\(In '|\[native code\]|^(?:global|module|eval) code@/m;
const FIREFOX_SIGNS = /can't access | is (?:undefined|null)$|^[^@\n]*[*<][^@\n]*@/m;

export function guessEngine({ message, frames }: Trace): EngineGuess {
  if (!frames.some(({ raw }) => /^(?!at ).*@/.test(raw.text))) return 'v8';
  const printed = [message, ...frames.map(({ raw }) => raw.text)].join('\n');
  if (SAFARI_SIGNS.test(printed)) return 'safari';
  return FIREFOX_SIGNS.test(printed) ? 'firefox' : 'firefox-or-safari';
}
