/** Writes a text as some tool would pass it on. */
export type Wrap = (text: string) => string;

const eachLine =
  (rewrite: (line: string, index: number) => string): Wrap =>
  (text) =>
    text.split('\n').map(rewrite).join('\n');

const second = (index: number) => String(10 + (index % 50));

const escapeHtml: Wrap = (text) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;')
    .replaceAll("'", '&#39;');

const singleQuoted: Wrap = (text) =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** Wrappings that hold any text and lose nothing, so that they can be stacked in any order. */
export const CONTAINERS: Record<string, Wrap> = {
  'a JSON field': (text) => JSON.stringify({ level: 'error', error: { stack: text }, pid: 81 }),
  'indented JSON': (text) =>
    JSON.stringify({ id: 4, details: [{ body: text, ok: false }] }, null, 2),
  'a JSON list of lines': (text) => JSON.stringify({ trace: text.split('\n') }),
  'a JSON record for each line': eachLine((line) =>
    JSON.stringify({ log: `${line}\n`, stream: 'stderr' }),
  ),
  'a JSON string': (text) => JSON.stringify(text),
  'a Python dictionary': (text) => `{'ok': False, 'output': ${singleQuoted(text)}, 'code': None}`,
  logfmt: (text) => `ts=2031-02-03T04:05:06Z level=error err=${JSON.stringify(text)} tries=3`,
  'a CSV cell': (text) => `id,detail,seen\n7,"${text.replaceAll('"', '""')}",yes`,
  'a query string': (text) => `GET /beacon?v=2&report=${encodeURIComponent(text)}&n=1 HTTP/1.1`,
  'HTML entities': escapeHtml,
  'an HTML block': (text) => `<h2>Crash</h2><pre><code>${escapeHtml(text)}</code></pre>`,
  'HTML line breaks': (text) => `<p>${escapeHtml(text).replaceAll('\n', '<br>')}</p>`,
  'a Markdown fence': (text) => `This came up today.\n\n\`\`\`text\n${text}\n\`\`\`\nAny idea?`,
  'a Jira block': (text) => `{noformat}\n${text}\n{noformat}`,
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  colours: eachLine((line) => `\x1b[31m${line}\x1b[0m`),
};

export const PREFIXES: Record<string, Wrap> = {
  'mail quoting': eachLine((line) => `> > ${line}`),
  timestamps: eachLine((line, index) => `2031-02-03T04:05:${second(index)}.123Z [worker] ${line}`),
  'Docker Compose': eachLine((line) => `ferry-1  | ${line}`),
  logcat: eachLine(
    (line, index) => `02-03 04:05:${second(index)}.678  411  433 E WebView: ${line}`,
  ),
  journald: eachLine((line, index) => `Feb  3 04:05:${second(index)} dock node[512]: ${line}`),
};

/** Wrappings that are recognised only directly around frames, and so must be innermost. */
export const REWRITES: Record<string, Wrap> = {
  'one line': (text) => text.replace(/\n\s*/g, ' '),
  'no indentation': eachLine((line) => line.trim()),
  'double spacing': (text) => text.replaceAll('\n', '\n\n'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  syslog: (text) => text.replaceAll('\n', '#012'),
  'return glyphs': (text) => text.replaceAll('\n', '↵'),
  'a prefix of no known shape': eachLine((line, index) => `ferry:test@${index}/9 => ${line}`),
  'Slack links': (text) => text.replace(/https:\/\/\S+:\d+/g, '<$&>'),
  'Markdown links': (text) => text.replace(/https:\/\/\S+:\d+/g, '[$&]($&)'),
};
