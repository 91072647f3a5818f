import type { ParseOptions } from '../raw-trace';
import { readRecords } from '../structured/records';
import { joinConsoleCells, splitJoinedOverlay } from './copied-layout';
import { readCsvCells, readOuterCsvCells } from './csv';
import { decodeBareEscapes, readEscapedStrings } from './escaped-strings';
import { decodeHtml, decodeOuterHtml } from './html';
import { removeLinks, removeMarkdown } from './markdown';
import { decodeLineBreakMarks, decodeQuotedPrintable, readPercentEncoded } from './transport';
import { byRewriting, type ParseInner, type TextPart, type Unwrapper } from './unwrapper';
import { rejoinWrappedJson } from './wrapped-json';

/** An encoding, quoting or markup that a stack trace may be wrapped in. */
interface Wrapping {
  readonly name: string;
  readonly printedBy: string;
  readonly unwrap: Unwrapper;
  /** Each holds the message `Error: full` and one frame: `total`, on line 1 of an `app.js`. */
  readonly examples: readonly string[];
}

/**
 * Tried in order. Wrappings that quote a text come before those that only rewrite it, because
 * decoding a `&quot;` inside a JSON string would end the string.
 */
export const WRAPPINGS: readonly Wrapping[] = [
  {
    name: 'quoted-printable',
    printedBy: 'the source of an email',
    unwrap: byRewriting(decodeQuotedPrintable),
    examples: [
      'Content-Transfer-Encoding: quoted-printable\n\nError: full\n at total (ap=\np.js:1:2)',
    ],
  },
  {
    name: 'HTML that is not inside a string',
    printedBy: 'web pages and HTML email',
    unwrap: byRewriting(decodeOuterHtml),
    examples: ['<pre>Error: full\n&nbsp;at total (app.js:1:2)</pre>'],
  },
  {
    name: 'CSV that is not inside a record',
    printedBy: 'exports of logs',
    unwrap: readOuterCsvCells,
    examples: ['7,"{""stack"":""Error: full\\n at total (app.js:1:2)""}"'],
  },
  {
    name: 'JSON broken into lines of one width',
    printedBy: 'terminals',
    unwrap: byRewriting(rejoinWrappedJson),
    examples: ['{"pid":81,"stack":"Error: full\\n    at total (ap\np.js:1:2)"}'],
  },
  {
    name: 'JSON and similar records',
    printedBy: 'loggers, crash services, and the dumps of Node, Python, Ruby and Objective-C',
    unwrap: readRecords,
    examples: [
      '{"stack":"Error: full\\n at total (app.js:1:2)"}',
      "{ message: 'Error: full', stack: [{ function: 'total', file: 'app.js', line: 1 }] }",
    ],
  },
  {
    name: 'CSV and TSV cells',
    printedBy: 'spreadsheets and exports of logs',
    unwrap: readCsvCells,
    examples: ['7,"Error: full\n at total (app.js:1:2)",yes'],
  },
  {
    name: 'quoted string with escapes',
    printedBy: "logfmt, Python's `repr` and browser consoles",
    unwrap: readEscapedStrings,
    examples: ['level=error stack="Error: full\\n at total (app.js:1:2)"'],
  },
  {
    name: 'percent-encoding',
    printedBy: 'query strings and forms',
    unwrap: readPercentEncoded,
    examples: ['v=2&stack=Error%3A%20full%0A%20at%20total%20(app.js%3A1%3A2)'],
  },
  {
    name: 'a mark for each line break',
    printedBy: 'syslog and browser consoles',
    unwrap: byRewriting(decodeLineBreakMarks),
    examples: ['Error: full#012 at total (app.js:1:2)', 'Error: full↵ at total (app.js:1:2)'],
  },
  {
    name: 'links',
    printedBy: 'Slack, Jira, Markdown editors and mail clients',
    unwrap: byRewriting(removeLinks),
    examples: ['Error: full\n at total (<https://shop.test/app.js:1:2>)'],
  },
  {
    name: 'HTML and XML',
    printedBy: 'web pages and test reports',
    unwrap: byRewriting(decodeHtml),
    examples: [
      '<p>Error: full<br>at total (app.js:1:2)</p>',
      '<![CDATA[Error: full\n at total (app.js:1:2)]]>',
    ],
  },
  {
    name: 'escapes with no quotes',
    printedBy: 'loggers that keep each entry on one line',
    unwrap: byRewriting(decodeBareEscapes),
    examples: ['Error: full\\n at total (app.js:1:2)'],
  },
  {
    name: 'code marks, bold and tables',
    printedBy: 'Markdown editors, Slack and Jira',
    unwrap: byRewriting(removeMarkdown),
    examples: ['**Error: full**\n`at total (app.js:1:2)`'],
  },
  {
    name: 'overlay with no line breaks',
    printedBy: 'a copy from Next.js',
    unwrap: byRewriting(splitJoinedOverlay),
    examples: ['Error: full Call Stack total app.js (1:2)'],
  },
  {
    name: 'a line for each table cell',
    printedBy: "a copy from Chrome's console",
    unwrap: byRewriting(joinConsoleCells),
    examples: ['Error: full\ntotal\n@\napp.js:1'],
  },
];

/** Removes the outermost wrapping from a text. Null if it has none. */
export function unwrapOnce(
  text: string,
  parseInner: ParseInner,
  options: ParseOptions,
): TextPart[] | null {
  for (const { unwrap } of WRAPPINGS) {
    const parts = unwrap(text, parseInner, options);
    if (parts) return parts;
  }
  return null;
}
