import { anyOf } from '../../base/text/pattern';
import { TIMESTAMP } from '../grammar';
import { logPrefixAt } from '../lines/log-prefix';
import { type KnownMatch, matchKnownMessages } from './known-messages';

// A ticket may mention a known message in a sentence. What stands before and after it tells a
// message that was printed from one that is only talked about.

const MAX_CONTEXT_LENGTH = 400;

/** The end of what a logger or a console puts before a message. */
const INTRODUCES_MESSAGE = anyOf([
  // The start of the line, or of a quoted cell. An indented string is an item in a list.
  /^\s*$|^ ?"$/,
  // `TypeError: `, `onerror: "` or `Unhandled Rejection (Error): `
  /[\w)\]]:\s+"?$/,
  /\bUncaught (?:\(in promise\) )?$/,
  // Bugsnag's `TypeError `, with no colon.
  /^\w*Error $/,
  // The location that starts an entry in Chrome's console.
  /^\S+:\d+ $/,
  // logfmt's `msg="`
  /\w="$/,
]);
/** The end of a CSV or TSV cell, or of a column in a table. */
const CELL_SEPARATOR = /(?:[,;\t]"?|\| )$/;
/** An open `[`, as in a list of messages to ignore. */
const INSIDE_LIST = /\[[^\]]*$/;
/** In a line that has a time, these also end a prefix: `error `, `[web] ` and ` - `. */
const END_OF_LOG_FIELD = /(?:\b(?:error|warn|warning|fatal)|\]| -|=\S+)\s+"?$/i;

/** The start of what may follow a message, after the quote that closes it, if any. */
const FOLLOWS_MESSAGE = anyOf([
  /^"?[ \t]*(?:\n|$)/,
  // The next cell.
  /^"?(?:\t|[,;]\S)/,
  // The next field, as in ` line=0` or `, URL: `.
  /^"?[,;]? +[\w.]{1,40}[=:]/,
  // ` (3 times)`, ` {"line":0}` or ` | Safari`
  /^"? +[([{|—@-]/,
  // A location, as in ` at :0:0` or ` app.js:1:2`, or a console's count of repeats.
  /^ +(?:at )?\S*:\d|^ +\d+$/,
]);

function introducesMessage(before: string): boolean {
  const text = before.slice(logPrefixAt(before).length).slice(-MAX_CONTEXT_LENGTH);
  if (INTRODUCES_MESSAGE.test(text)) return true;
  if (CELL_SEPARATOR.test(text)) return !INSIDE_LIST.test(text);
  return END_OF_LOG_FIELD.test(text) && TIMESTAMP.test(before.slice(0, MAX_CONTEXT_LENGTH));
}

/** The known message that starts on a text's first line, unless it is part of a sentence. */
export function findKnownMessage(text: string): KnownMatch | undefined {
  return matchKnownMessages(text).find(({ start, text: { length } }) => {
    const before = text.slice(0, start);
    const after = text.slice(start + length, start + length + MAX_CONTEXT_LENGTH);
    return !before.includes('\n') && introducesMessage(before) && FOLLOWS_MESSAGE.test(after);
  });
}
