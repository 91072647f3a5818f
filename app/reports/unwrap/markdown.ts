import { mapLines } from './carrier';

// Markdown, and the markup of Slack and Jira.

const SLACK_LINK =
  /<((?:[a-z][\w+.-]{1,30}:\/\/|mailto:)[^\s<>|]{1,2000})(?:\|([^<>\n]{1,2000}))?>/g;
/** Brackets inside either half come in pairs, as in the routes of Next.js. */
const MARKDOWN_LINK =
  /\[((?:[^[\]\n]|\[\[?[^[\]\n]{0,80}\]\]?){1,500})\]\(([a-z][\w+.-]{1,30}:(?:[^\s()]|\([^\s()]{0,80}\)){1,1000})\)/g;
const JIRA_LINK = /(?<=[(@]|at )\[(?:([^[\]|\n]{1,500})\|)?(https?:\/\/[^\s[\]|]{1,1000})\]/g;
/** The plain text of a mail gives a link's address again after its label. */
const REPEATED_LINK = /(?<=[\s(@])(https?:\/\/[^\s<>]{1,1000}) ?<\1>/g;

const POSITION_AT_END = /:\d{1,10}\)?$/;

/** A label may be a shortened URL, and a URL may be one that the editor made up from a name. */
function linkText(url: string, label: string | undefined): string {
  if (!label) return url;
  if (url === `http://${label}` || url.startsWith('mailto:')) return label;
  if (POSITION_AT_END.test(url)) return url;
  return POSITION_AT_END.test(label) || !/\.[cm]?js\b/.test(url) ? label : url;
}

/** Links in prose keep their addresses. */
function inFrames(line: string): string {
  if (!/(?:^|\W)at |@/.test(line) && !/:\d+(?::\d|\]\()/.test(line)) return line;
  return line
    .replace(REPEATED_LINK, '$1')
    .replace(SLACK_LINK, (_link, url: string, label?: string) => linkText(url, label))
    .replace(MARKDOWN_LINK, (_link, label: string, url: string) => linkText(url, label))
    .replace(JIRA_LINK, (_link, label: string | undefined, url: string) => linkText(url, label));
}

/** Markdown's `](https:`, Slack's `<https://` and Jira's `[name|https:`. */
const LINK_SIGN = /\]\([a-z]|<(?:[a-z][\w+.-]{1,30}:\/\/|mailto:)|[[|]https?:/;

export function removeLinks(text: string): string {
  const hasLinks = LINK_SIGN.test(text);
  return hasLinks ? mapLines(text, inFrames) : text;
}

const ESCAPED_PUNCTUATION = /\\([_*<>[\]()#@~.!|-])/g;
const BLOCK_MARK = /```[a-z]{0,12}$|```|\{(?:code(?::[^{}\n]{0,80})?|noformat|quote)\}/g;
const INLINE_MARKS = /^(\s*)(?!`+\s*$)(`|\*\*|\{\{)(.+)(?:\2|\}\})\s*$/;

/** A fence that shares its line with the trace gets a line of its own. */
function separateFences(line: string): string {
  const isAlone = line.replace(BLOCK_MARK, '').replace(/[>\s]/g, '') === '';
  return isAlone ? line : line.replace(BLOCK_MARK, '\n$&\n');
}

function plainLine(line: string): string {
  if (line.length > 20_000) return line;
  const plain = separateFences(line).replace(INLINE_MARKS, '$1$3');
  if (!/:\d/.test(plain)) return plain;
  const isTableRow = /\|\s*@\s*\|/.test(plain) || /^\s*\|.*\|\s*$/.test(plain);
  const cells = isTableRow
    ? plain
        .split('|')
        .map((cell) => cell.trim())
        .join(' ')
        .trim()
    : plain;
  // In a Windows path, a backslash before `_` or `[` is a separator.
  return /\\[a-z\d]/i.test(cells) ? cells : cells.replace(ESCAPED_PUNCTUATION, '$1');
}

/** Code marks, bold, Jira's `{code}`, a table's bars, or an escape such as `\_`. */
const MARKUP_SIGN = /`|\*\*|\{\{|\{(?:code|noformat|quote)|\| ?@|\|[ \t]?$|\\[_*<[(.]/m;

export function removeMarkdown(text: string): string {
  const hasMarks = MARKUP_SIGN.test(text);
  return hasMarks ? mapLines(text, plainLine) : text;
}
