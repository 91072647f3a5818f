import { parseWebUrl } from '../base/web-url';

// What is wrong with a typed network setting, or null. No sentence repeats the text, which may hold a secret.

const RESERVED_HEADER =
  /^(?:host|connection|keep-alive|upgrade|expect|range|(?:content|transfer|if)-.*)$/i;

export function isWebUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function prefixProblem(text: string): string | null {
  const url = isWebUrl(text) ? parseWebUrl(text) : null;
  if (!url) return 'Give a URL that starts with https:// or http://.';
  if (url.username || url.password)
    return 'Leave the name and password out of the URL, and use a header.';
  if (/[?#]/.test(text)) return 'Leave out the ? or # and what follows. For a token, use a header.';
  return text.includes('*') ? 'A prefix has no wildcards. It covers all that is below it.' : null;
}

export function targetProblem(text: string): string | null {
  if (isWebUrl(text)) return prefixProblem(text);
  const isFullPath = /^(?:\/(?![/\\])|[a-z]:[/\\])/i.test(text);
  return isFullPath ? null : 'Give a URL, or the full path of a folder on this machine.';
}

export function headerNameProblem(text: string): string | null {
  if (!/^[\w-]+$/.test(text)) return 'Give the name of a header, such as Authorization.';
  return RESERVED_HEADER.test(text) ? 'Mapscope sets that header itself.' : null;
}

/** Capitals alone, so that a token which is pasted by mistake is seldom taken for a name. */
export function variableProblem(text: string): string | null {
  if (/^[A-Z_][A-Z\d_]{0,63}$/.test(text)) return null;
  return 'Give the name of an environment variable, such as SYMBOLS_TOKEN, and not its value.';
}
