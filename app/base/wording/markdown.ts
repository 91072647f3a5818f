import { anyOf } from '../text/pattern';
import { sanitize, sanitizeLine } from './sanitize';

// Text from a report or a map is untrusted, so it is either put in code spans or escaped.

/** Characters with a meaning in Markdown, and text that would become a list item or a link. */
const MARKDOWN_SYNTAX = anyOf(
  [
    /[\\`*_[\]<>&|~#!@$]/,
    // A bullet, or a heading's underline
    /^[-+=]/,
    // The dot of `1. item`
    /(?<=^\d+)[.)](?= |$)/,
    // The colon of `https://`, and the dot of `www.`
    /:(?=\/\/)/,
    /(?<=www)\./,
  ],
  'g',
);

/** A code fence longer than any run of backticks in the text. */
function backticksFor(text: string, minLength: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  return '`'.repeat(Math.max(longest + 1, minLength));
}

export function inlineCode(text: string): string {
  const ticks = backticksFor(text, 1);
  const padding = ticks.length > 1 || text === '' ? ' ' : '';
  return ticks + padding + sanitizeLine(text) + padding + ticks;
}

export function codeBlock(text: string, language = 'text'): string[] {
  const fence = backticksFor(text, 3);
  return [`${fence}${language}`, ...sanitize(text).split('\n'), fence];
}

export function escapeMarkdown(text: string): string {
  return sanitizeLine(text).trim().replace(MARKDOWN_SYNTAX, '\\$&');
}
