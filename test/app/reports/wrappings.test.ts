import { expect, test } from 'vitest';
import { lines, outline } from './read';

const APP = 'https://ferry.test/my_app.js';
const FIRST = `at board (${APP}:3:14)`;
const SECOND = `at ${APP}:8:2`;
const STACK = lines('Error: full', `    ${FIRST}`, `    ${SECOND}`);
const EXPECTED = [['Error: full', `board ${APP}:3:14`, `- ${APP}:8:2`]];
const ESCAPED = JSON.stringify(STACK).slice(1, -1);
const inRows = (text: string, width: number, mark = '') =>
  text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), `$&${mark}\n`);

test.each([
  ['escapes with no quotes', `04:05:06 error ${ESCAPED}`],
  ['a record that was cut off', `{"level":"error","stack":"${ESCAPED}\\n    at sail (https://fer`],
  ['a record that lost its start', `ror","stack":"${ESCAPED}"}`],
  ['a record with real line breaks', `{\n  "stack": "${STACK}",\n  "code": 7\n}`],
  ['a record broken by a terminal', inRows(JSON.stringify({ pid: 4, stack: STACK }), 50)],
  ['escaped slashes', JSON.stringify({ stack: STACK }).replaceAll('/', '\\/')],
  [
    "Node's strings joined with +",
    `{\n  stack: 'Error: full\\n' +\n    '    ${FIRST}\\n' +\n    '    ${SECOND}'\n}`,
  ],
  ["PHP's dump", `array(1) {\n  ["stack"]=>\n  string(99) "${STACK}"\n}`],
  ["Ruby's hash", `{:stack=>"${ESCAPED}"}`],
  ['a YAML block', `error:\n  stack: |-\n${STACK.replace(/^/gm, '    ')}\n  code: 7`],
  ['a CSV row for each line', STACK.replace(/^.*$/gm, '"2031-02-03T04:05:06Z","web","$&"')],
  [
    'a list of log events',
    JSON.stringify({ events: STACK.split('\n').map((message) => ({ message })) }),
  ],
  ['a form', new URLSearchParams({ page: 'trips', stack: STACK }).toString()],
  [
    'quoted-printable mail',
    `Content-Transfer-Encoding: quoted-printable\n\n${inRows(STACK, 30, '=').replace('_', '=5F')}`,
  ],
  ['XML', `<failure type="Error"><![CDATA[${STACK}]]></failure>`],
  ['an XML attribute', `<event stack="${STACK.replaceAll('\n', '&#xA;')}"/>`],
  ['HTML rows', STACK.replace(/^.*$/gm, '<div><span class="x">$&</span></div>')],
  ['a fence on the same line', `\`\`\`${STACK}\`\`\``],
  ['Jira code', `{code:javascript}${STACK}{code}`],
  ['Jira links', STACK.replace(/https[^)\n]+/g, '[$&]')],
  ['inline code', STACK.replace(/^.*$/gm, '`$&`')],
  ['Markdown escapes', STACK.replaceAll('_', '\\_')],
  ['bullets', STACK.replaceAll('    ', '- ')],
  ['colours that lost their escape', STACK.replace(/^.*$/gm, '[90m$&[39m')],
  ['frames joined by commas', `Error: full,    ${FIRST},    ${SECOND}`],
  ['frames with nothing between them', `Error: full${FIRST}${SECOND}`],
  ['links repeated by a mail client', STACK.replace(/https[^)\n]+/g, '$& <$&>')],
  ['frames joined by bars', `Error: full | ${FIRST} | ${SECOND}`],
  ['a line broken between words', `Error: full at board\n(${APP}:3:14) at\n${APP}:8:2`],
  ['a quoted mail that was wrapped first', inRows(STACK, 32).replace(/^/gm, '> ')],
])('%s', (_name, text) => {
  expect(outline(text)).toEqual(EXPECTED);
});

test.each(['>', '> >', '>>'])('a log that a mail wrapped and then quoted with %s', (quote) => {
  const logged = '04:05:06 ERROR [web]';
  const mail = lines(
    `${logged} TypeError: t.board is not`,
    'a function',
    `${logged}     at board`,
    `(${APP}:3:14)`,
    `${logged}     at`,
    `${APP}:8:2`,
  ).replace(/^/gm, `${quote} `);
  expect(outline(mail)).toEqual([
    ['TypeError: t.board is not a function', ...EXPECTED[0].slice(1)],
  ]);
});

test("a Windows path's backslashes are no escapes", () => {
  const file = 'C:\\new\\tools\\node_modules\\@dock\\_net\\run.js';
  const expected = [['Error: full', `board ${file}:3:14`]];
  expect(outline(`Error: full\n    at board (${file}:3:14)`)).toEqual(expected);
  expect(outline(`Error: full\\n    at board (${file}:3:14)`)).toEqual(expected);
});

test('markup and records in a message stay as they are', () => {
  const message = 'Error: <div> cannot be in <p>: {"message":"no"} </p>';
  expect(outline(lines(message, FIRST))[0][0]).toBe(message);
});
