import { anyOf } from '../base/text/pattern';

// The tables of frame formats, log fields, notices and error headers are built from these parts.
// Their patterns run on every line of very large logs, so each must take linear time: anchor it,
// or give each repeat an upper bound.

/** What every entry of those tables has. A test checks each example against its entry. */
export interface Rule<Examples = readonly string[]> {
  readonly name: string;
  /** The engines or tools that print such text. */
  readonly printedBy: string;
  readonly pattern: RegExp;
  readonly examples: Examples;
}

/** One regular expression that matches any of the rules. Earlier rules are tried first. */
export function anyRule(rules: readonly Rule[]): RegExp {
  return anyOf(rules.map(({ pattern }) => pattern));
}

/**
 * A template tag that builds a regular expression from others: regex`^${URL_START}\S+`. A RegExp
 * is inserted as a group, without its flags. A string is inserted as it is.
 */
export function regex(template: TemplateStringsArray, ...parts: (RegExp | string)[]): RegExp {
  const sources = parts.map((part) => (typeof part === 'string' ? part : `(?:${part.source})`));
  return new RegExp(String.raw(template, ...sources));
}

export function withFlags(pattern: RegExp, flags: string): RegExp {
  return new RegExp(pattern, flags);
}

/** Any character, a line break included. */
export const ANY = /[\s\S]/;
/**
 * Letters outside ASCII, for use inside a character class. `\p{L}` would be exact, but takes most
 * of a millisecond to compile in each pattern that uses it.
 */
export const NON_ASCII_LETTERS = String.raw`\u00c0-\u1fff\u3040-\ud7ff`;

/** A line or column number. */
export const NUMBER = /\d{1,10}/;
/** `:12:34` */
export const LINE_AND_COLUMN = /:\d+:\d+/;
/** `app.js:12:34`, with no space in the path. */
export const FILE_LINE_COLUMN = regex`\S+${LINE_AND_COLUMN}`;
/** ` (12:34)`, as Next.js prints it after a file name. */
export const POSITION_IN_PARENTHESES = regex` \(${NUMBER}:${NUMBER}\)`;
/** `https://` or `moz-extension://`. Two letters are required, so that a drive is not a scheme. */
export const URL_START = /[a-z][\w+.-]{1,30}:\/\//;
/** `https://`, where the text around it already shows that a location is expected. */
export const SIMPLE_URL_START = /\w+:\/\//;
/** `/` or `\` */
export const PATH_SEPARATOR = /[/\\]/;
/** What JavaScriptCore prints as the location of a built-in function. */
export const NATIVE_CODE = /\[native code\]/;
/** What JavaScriptCore prints as the function name of code outside any function. */
export const TOP_LEVEL_CODE = /(?:global|module|eval) code/;
/** ` [as total]`, which V8 adds to a method that was called under another name. */
export const METHOD_ALIAS = / \[as [^\]]+\]/;
/** `2026-01-02T03:04:05Z`, `03:04:05.123 PM` or `1/2/2026`. */
export const TIMESTAMP = /\d{1,4}[-/:.]\d[\dTZ:.,+/-]{1,32}(?: (?:[AP]M|UTC|GMT))?/;
