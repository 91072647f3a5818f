/**
 * - `javascript` and `typescript` are parsed for function names.
 * - `component` is markup, with script blocks that are parsed.
 * - `compiles-to-javascript` is not parsed, but its files appear in JavaScript's stack traces.
 * - `other` is neither. A trace that names such a file is taken to be from another runtime.
 */
export type LanguageKind =
  'javascript' | 'typescript' | 'component' | 'compiles-to-javascript' | 'other';

export interface Language {
  readonly extensions: readonly string[];
  readonly kind: LanguageKind;
  /** Monaco's name for its grammar, which `renderer/editors/monaco/setup.ts` must register. */
  readonly grammar: string;
  /**
   * Whether a source of this type may be read from the project around a build when a map names it.
   * Always false for data files, which may contain secrets.
   */
  readonly isReadFromProject: boolean;
}

function source(kind: LanguageKind, grammar: string, extensions: string): Language {
  return { extensions: extensions.split(' '), kind, grammar, isReadFromProject: true };
}

function neverRead(kind: LanguageKind, grammar: string, extensions: string): Language {
  return { ...source(kind, grammar, extensions), isReadFromProject: false };
}

/** JavaScript's grammar colours the strings, numbers and comments of most languages well enough. */
const GENERIC = 'javascript';

const LANGUAGES: readonly Language[] = [
  source('javascript', 'javascript', 'js jsx mjs cjs mjsx cjsx'),
  source('typescript', 'typescript', 'ts tsx mts cts mtsx ctsx'),
  source('component', 'html', 'vue svelte astro'),
  neverRead('component', 'html', 'html htm'),
  source('compiles-to-javascript', GENERIC, 'coffee elm'),
  source('other', 'css', 'css'),
  source('other', 'scss', 'scss sass less styl'),
  source('other', 'cpp', 'c cc cpp h hpp'),
  source('other', 'rust', 'rs'),
  source('other', GENERIC, 'go zig kt dart wat'),
  neverRead('other', GENERIC, 'cxx m mm s swift nim'),
  neverRead('other', GENERIC, 'java kts scala groovy clj cs fs vb cshtml razor'),
  neverRead('other', GENERIC, 'py pyx rb erb rake php pl pm lua r jl ex exs erl hs ml sh ps1'),
  neverRead('other', GENERIC, 'json yaml yml toml xml md txt log sql proto tf'),
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => language.extensions.map((each) => [each, language] as const)),
);

/** The language for a file name's extension. Null for an unknown extension. */
export function languageOf(fileName: string): Language | null {
  const dot = fileName.lastIndexOf('.');
  return dot === -1 ? null : (BY_EXTENSION.get(fileName.slice(dot + 1).toLowerCase()) ?? null);
}

/** Whether a file is known not to contain JavaScript. False for an unknown extension. */
export function isOtherLanguage(fileName: string): boolean {
  const kind = languageOf(fileName)?.kind;
  return kind === 'other' || kind === 'compiles-to-javascript';
}

export function isComponentFile(fileName: string): boolean {
  return languageOf(fileName)?.kind === 'component';
}
