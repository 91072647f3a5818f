import { languageOf } from '../../base/languages';
import { anyOf } from '../../base/text/pattern';

/** `other` may be a script with an odd name, or no file at all. */
export type FileKind = 'script' | 'foreign' | 'other';

/** React Native's bundles, and Firefox's own modules. */
const OTHER_SCRIPT = /\.(?:(?:js)?bundle|hbc|jsm)(?:$|[?#])/;
const RUNTIME_MODULE = /^(?:node|ext|bun|deno|blob|data|internal)[:/]/;
const URL_WITH_PATH = /^[a-z][\w+.-]{1,30}:\/\/[^/]*\/./;
const SCRIPT = anyOf([OTHER_SCRIPT, RUNTIME_MODULE, URL_WITH_PATH], 'i');

export function isUrl(file: string): boolean {
  return /^(?:blob:)?[a-z][\w+.-]{1,30}:\/\//i.test(file);
}

/** Before any query: `cart.ts?v=2`. A page is not counted, since prose names those too. */
function hasScriptExtension(file: string): boolean {
  return [file, file.replace(/[?#].*/s, '')].some((name) => {
    const language = languageOf(name);
    return language !== null && language.kind !== 'other' && language.isReadFromProject;
  });
}

/** Tells JavaScript's files from those in the traces of other languages and compiler messages. */
export function fileKind(file: string): FileKind {
  // A page can hold scripts, whatever language served it.
  if (file.startsWith('http') && /^https?:\/\/[^/]+\//.test(file)) return 'script';
  if (languageOf(file)?.kind === 'other') return 'foreign';
  return hasScriptExtension(file) || SCRIPT.test(file) ? 'script' : 'other';
}
