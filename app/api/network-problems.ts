import { parseWebUrl } from '../base/web-url';

// Each `…Problem` function returns what is wrong with a network setting that the user typed, or
// null. The messages never quote the input, because it may contain a secret.

/** Headers that control the transfer itself, such as `Host` and `Content-Length`. */
const RESERVED_HEADER =
  /^(?:host|connection|keep-alive|upgrade|expect|range|(?:content|transfer|if)-.*)$/i;

/** `/srv/maps` or `C:\maps`, but not the network path `//host/share`. */
const ABSOLUTE_LOCAL_PATH = /^(?:\/(?![/\\])|[a-z]:[/\\])/i;
/** Capitals only, so that a token pasted by mistake is unlikely to pass as a variable's name. */
const ENVIRONMENT_VARIABLE = /^[A-Z_][A-Z\d_]{0,63}$/;

export function isWebUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function prefixProblem(text: string): string | null {
  const url = isWebUrl(text) ? parseWebUrl(text) : null;
  if (!url) return 'Give a URL that starts with https:// or http://.';
  if (url.username || url.password)
    return 'Leave the name and password out of the URL, and use a header.';
  if (/[?#]/.test(text)) return 'Leave out the ? or # and what follows. For a token, use a header.';
  return text.includes('*') ? 'Leave out the *. A prefix already covers every URL below it.' : null;
}

export function targetProblem(text: string): string | null {
  if (isWebUrl(text)) return prefixProblem(text);
  if (ABSOLUTE_LOCAL_PATH.test(text)) return null;
  return 'Give a URL, or the full path of a folder on this machine.';
}

export function headerNameProblem(text: string): string | null {
  if (!/^[\w-]+$/.test(text)) return 'Give the name of a header, such as Authorization.';
  return RESERVED_HEADER.test(text) ? 'Mapscope sets that header itself.' : null;
}

export function variableProblem(text: string): string | null {
  if (ENVIRONMENT_VARIABLE.test(text)) return null;
  return 'Give the name of an environment variable, such as SYMBOLS_TOKEN, and not its value.';
}
