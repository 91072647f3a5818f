import { languageOf } from '../../base/languages';
import { anyOf } from '../../base/text/pattern';
import { regex, URL_START, withFlags } from '../grammar';

/** `foreign` is a file of another language. `other` is a script with an odd name, or not a file. */
export type FileKind = 'script' | 'foreign' | 'other';

const SCRIPT_WITHOUT_USUAL_EXTENSION = anyOf(
  [
    // React Native's `main.jsbundle` and `index.hbc`, and Firefox's own `Console.jsm`.
    /\.(?:(?:js)?bundle|hbc|jsm)(?:$|[?#])/,
    // `node:fs`, `blob:…`, `internal/timers`
    /^(?:node|ext|bun|deno|blob|data|internal)[:/]/,
    // Any URL with a path: `webpack://shop/bootstrap`.
    regex`^${URL_START}[^/]*/.`,
  ],
  'i',
);
const ANY_URL = withFlags(regex`^(?:blob:)?${URL_START}`, 'i');
const WEB_URL_WITH_PATH = /^https?:\/\/[^/]+\//;
const QUERY_OR_FRAGMENT = /[?#].*/s;
const HTML_EXTENSION = /\.html?$/i;

export function isUrl(file: string): boolean {
  return ANY_URL.test(file);
}

/** Also for `cart.ts?v=2`. HTML does not count, because prose often mentions `index.html:12`. */
function hasScriptExtension(file: string): boolean {
  return [file, file.replace(QUERY_OR_FRAGMENT, '')].some((name) => {
    const language = languageOf(name);
    return language !== null && language.kind !== 'other' && !HTML_EXTENSION.test(name);
  });
}

/** Tells scripts from the files in compiler messages and in the traces of other languages. */
export function fileKind(file: string): FileKind {
  // Any web page can hold scripts, even one whose URL ends in `.php`.
  if (file.startsWith('http') && WEB_URL_WITH_PATH.test(file)) return 'script';
  if (languageOf(file)?.kind === 'other') return 'foreign';
  return hasScriptExtension(file) || SCRIPT_WITHOUT_USUAL_EXTENSION.test(file) ? 'script' : 'other';
}
