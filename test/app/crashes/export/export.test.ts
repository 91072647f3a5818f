import { csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../../../app/api/export';
import { exportAs } from '../../../../app/crashes/export/export';
import { NO_SNIPPETS, snippetsFrom } from '../../../../app/crashes/export/export-content';
import { exportLog } from '../../../../app/crashes/export/log/export-log';
import { symbolicate } from '../../../../app/symbolicate/symbolicate';
import { engineOn } from '../../../support/engine';
import { SAMPLE_BUILD, SAMPLE_CRASH, SAMPLE_READABLE } from '../../../support/sample';

const { workspace } = await engineOn([SAMPLE_BUILD]);
const report = await symbolicate(workspace, SAMPLE_CRASH);
const snippets = snippetsFrom(workspace, 0);

test('each format has the place, the verdict and on request the source', () => {
  expect(exportAs('v8', report, NO_SNIPPETS)).toBe(SAMPLE_READABLE);
  expect(exportAs('markdown', report, NO_SNIPPETS)).toContain(
    '9. `(top level)` at `src/main.ts:19:23`: **Line may be off**\n   - The map does not mark',
  );
  const [header, row] = csvParseRows(exportAs('csv', report, NO_SNIPPETS));
  expect(Object.fromEntries(header.map((name, at) => [name, row[at]]))).toMatchObject({
    function: 'lineTotal',
    source: 'src/cart/pricing.ts',
    line: '20',
    match: 'exact',
  });
  for (const format of EXPORT_FORMATS) {
    expect(exportAs(format, report, snippets)).toContain('const cents = product.price.cents');
    expect(exportAs(format, report, NO_SNIPPETS)).not.toContain('const cents');
  }
});

/** A group in which every untrusted field has this text. */
function groupSaying(text: string) {
  const [trace] = report.traces;
  const [frame] = trace.frames;
  const reasons = [{ code: 'x', text }];
  const source = { ...frame.original.source, displayName: text };
  const frames = [
    {
      ...frame,
      label: text,
      reasons: [{ code: 'y', text: `${text}.` }],
      original: { ...frame.original, source },
      raw: { ...frame.raw, text },
    },
  ];
  const builds = [
    {
      ...trace.builds[0],
      doubts: reasons,
      options: [{ id: '', name: text, release: text, debugId: null, fit: null }],
    },
  ];
  const traces = [{ ...trace, message: text, translatedMessage: text, frames, builds }];
  return {
    id: '0a1b',
    count: 2,
    message: text,
    messages: [
      { text, count: 1 },
      { text, count: 1 },
    ],
    label: text,
    place: text,
    match: 'exact',
    builds: [{ name: text, debugId: null, count: 2 }],
    reasons: [],
    releases: [{ name: text, count: 2 }],
    newInRelease: text,
    baselineCount: null,
    timeline: null,
    traces,
  };
}

const hostile = fc
  .array(
    fc.constantFrom(
      '`',
      '```',
      '~~~',
      '\n',
      '\r',
      '\\',
      '|',
      '=1+1',
      '@me',
      '-',
      '+',
      ';',
      '\t',
      '"',
      ',',
      ' ',
      '    ',
      '# ',
      '1. ',
      '<img src=x>',
      '[a](b)',
      '**',
      '_a_',
      'http://a.example',
      '&amp;',
      '\x1b[2J',
      '\x9b',
      '\u202e',
      'word',
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) => `${parts.join('')}z`);
const snippetSaying = (text: string) => () => ({ lines: [{ number: 1, text, caret: 0 }] });

function structureOf(markdown: string) {
  const kinds: string[] = [];
  marked.walkTokens(marked.lexer(markdown), ({ type }) => {
    if (!['text', 'escape', 'space'].includes(type)) kinds.push(type);
  });
  return kinds;
}

test('untrusted text cannot add Markdown structure', () => {
  const structure = (text: string) =>
    structureOf(exportLog('markdown', groupSaying(text), snippetSaying(text)));
  expect(structure('word')).toEqual(
    expect.arrayContaining(['heading', 'code', 'list', 'blockquote']),
  );
  fc.assert(
    fc.property(hostile, (text) => {
      expect(structure(text)).toEqual(structure('word'));
    }),
    { seed: 6, numRuns: 1500 },
  );
});

test('untrusted text cannot start a formula, add a cell or control a terminal', () => {
  const property = fc.property(hostile, (text) => {
    const group = groupSaying(text);
    for (const content of [group, { traces: group.traces, textAfter: '' }]) {
      const write = 'id' in content ? exportLog : exportAs;
      const [header, ...rows] = csvParseRows(write('csv', content, snippetSaying(text)));
      expect(rows.map(({ length }) => length)).toEqual([header.length]);
      expect(rows[0].filter((cell) => /(?:^|[;\t\n]) *[=+\-@]/.test(cell))).toEqual([]);
      for (const format of EXPORT_FORMATS)
        expect(write(format, content, snippetSaying(text))).not.toMatch(
          /(?![\n\t])[\p{Cc}\u202e]/u,
        );
    }
    expect(JSON.parse(exportLog('json', group, NO_SNIPPETS)).message).toBe(text);
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
