import { sequence } from '../../base/text/pattern';
import { NUMBER, regex, URL_START, withFlags } from '../grammar';
import { mapLines } from './unwrapper';

// Markdown, and the markup of Slack and Jira.

/** `<url>` or `<url|label>` */
const SLACK_LINK = withFlags(
  regex`<((?:${URL_START}|mailto:)[^\s<>|]{1,2000})(?:\|([^<>\n]{1,2000}))?>`,
  'g',
);
/** `[label](url)`. Either half may hold pairs of brackets, as the routes of Next.js do. */
const MARKDOWN_LINK = sequence(
  [
    /\[((?:[^[\]\n]|\[\[?[^[\]\n]{0,80}\]\]?){1,500})\]/,
    /\(([a-z][\w+.-]{1,30}:(?:[^\s()]|\([^\s()]{0,80}\)){1,1000})\)/,
  ],
  'g',
);
/** `[url]` or `[label|url]`, where a frame has its location. */
const JIRA_LINK = /(?<=[(@]|at )\[(?:([^[\]|\n]{1,500})\|)?(https?:\/\/[^\s[\]|]{1,1000})\]/g;
/** `url <url>`, as the plain-text part of an email shows a link. */
const REPEATED_LINK = /(?<=[\s(@])(https?:\/\/[^\s<>]{1,1000}) ?<\1>/g;

const POSITION_AT_END = regex`:${NUMBER}\)?$`;
const SCRIPT_EXTENSION = /\.[cm]?js\b/;

/**
 * Picks the half of a link that was the frame's original text. The label may be a shortened URL,
 * and the URL may be one that an editor made up from a name such as `app.js`.
 */
function linkText(url: string, label: string | undefined): string {
  if (!label) return url;
  if (url === `http://${label}` || url.startsWith('mailto:')) return label;
  if (POSITION_AT_END.test(url)) return url;
  return POSITION_AT_END.test(label) || !SCRIPT_EXTENSION.test(url) ? label : url;
}

const FRAME_KEYWORD = /(?:^|\W)at |@/;
/** `:1:2`, or `:1` at the end of a link's label. */
const POSITION_IN_LINE = /:\d+(?::\d|\]\()/;

/** Removes links only from a line that may be a frame, so that prose keeps its URLs. */
function removeLinksFromFrame(line: string): string {
  if (!FRAME_KEYWORD.test(line) && !POSITION_IN_LINE.test(line)) return line;
  return line
    .replace(REPEATED_LINK, '$1')
    .replace(SLACK_LINK, (_link, url: string, label?: string) => linkText(url, label))
    .replace(MARKDOWN_LINK, (_link, label: string, url: string) => linkText(url, label))
    .replace(JIRA_LINK, (_link, label: string | undefined, url: string) => linkText(url, label));
}

/** Markdown's `](https:`, Slack's `<https://` and Jira's `[name|https:`. */
const LINK_SIGN = regex`\]\([a-z]|<(?:${URL_START}|mailto:)|[[|]https?:`;

export function removeLinks(text: string): string {
  const hasLinks = LINK_SIGN.test(text);
  return hasLinks ? mapLines(text, removeLinksFromFrame) : text;
}

const ESCAPED_PUNCTUATION = /\\([_*<>[\]()#@~.!|-])/g;
/** Markdown's code fences, and Jira's `{code:js}`, `{noformat}` and `{quote}`. */
const BLOCK_MARK = /```[a-z]{0,12}$|```|\{(?:code(?::[^{}\n]{0,80})?|noformat|quote)\}/g;
/** A whole line inside backticks, `**` or Jira's `{{ }}`. Group 1 is its indent, and 3 its text. */
const INLINE_MARKS = /^(\s*)(?!`+\s*$)(`|\*\*|\{\{)(.+)(?:\2|\}\})\s*$/;

/** A fence that shares its line with the trace gets a line of its own. */
function separateFences(line: string): string {
  const isAlone = line.replace(BLOCK_MARK, '').replace(/[>\s]/g, '') === '';
  return isAlone ? line : line.replace(BLOCK_MARK, '\n$&\n');
}

/** `| total | app.js:1 |`, or Chrome's row pasted as a table: `total | @ | app.js:1`. */
const TABLE_ROW = /\|\s*@\s*\||^\s*\|.*\|\s*$/;
/** A backslash before a letter or digit shows a Windows path, in which `\_` is not an escape. */
const WINDOWS_PATH = /\\[a-z\d]/i;
const MAX_LINE_LENGTH = 20_000;

function joinTableCells(row: string): string {
  const cells = row.split('|').map((cell) => cell.trim());
  return cells.join(' ').trim();
}

function plainLine(line: string): string {
  if (line.length > MAX_LINE_LENGTH) return line;
  const plain = separateFences(line).replace(INLINE_MARKS, '$1$3');
  if (!/:\d/.test(plain)) return plain;
  const text = TABLE_ROW.test(plain) ? joinTableCells(plain) : plain;
  return WINDOWS_PATH.test(text) ? text : text.replace(ESCAPED_PUNCTUATION, '$1');
}

/** Code marks, bold, Jira's `{code}`, a table's bars, or an escape such as `\_`. */
const MARKUP_SIGN = /`|\*\*|\{\{|\{(?:code|noformat|quote)|\| ?@|\|[ \t]?$|\\[_*<[(.]/m;

export function removeMarkdown(text: string): string {
  const hasMarks = MARKUP_SIGN.test(text);
  return hasMarks ? mapLines(text, plainLine) : text;
}
