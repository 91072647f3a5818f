import { anyOf } from '../../base/text/pattern';

/** `other` may be a script with an odd name, or no file at all. */
export type FileKind = 'script' | 'foreign' | 'other';

const SCRIPT_EXTENSION =
  /\.(?:[cm]?[jt]sx?|(?:js)?bundle|hbc|jsm|vue|svelte|astro|coffee)(?:$|[?#])/;
const RUNTIME_MODULE = /^(?:node|ext|bun|deno|blob|data|internal)[:/]/;
const URL_WITH_PATH = /^[a-z][\w+.-]{1,30}:\/\/[^/]*\/./;
const SCRIPT = anyOf([SCRIPT_EXTENSION, RUNTIME_MODULE, URL_WITH_PATH], 'i');

const FOREIGN_EXTENSIONS = [
  'java kt kts scala groovy clj cs fs vb cshtml razor',
  'py pyx rb erb rake php pl pm lua r jl ex exs erl hs ml sh ps1',
  'go rs c cc cpp cxx h hpp m mm s swift dart zig nim',
  'css scss sass less json yaml yml toml xml md txt log sql proto tf',
].flatMap((family) => family.split(' '));
const FOREIGN = new RegExp(`\\.(?:${FOREIGN_EXTENSIONS.join('|')})$`, 'i');

export function isUrl(file: string): boolean {
  return /^(?:blob:)?[a-z][\w+.-]{1,30}:\/\//i.test(file);
}

/** Tells JavaScript's files from those in the traces of other languages and compiler messages. */
export function fileKind(file: string): FileKind {
  // A page can hold scripts, whatever language served it.
  if (file.startsWith('http') && /^https?:\/\/[^/]+\//.test(file)) return 'script';
  if (FOREIGN.test(file)) return 'foreign';
  return SCRIPT.test(file) ? 'script' : 'other';
}
