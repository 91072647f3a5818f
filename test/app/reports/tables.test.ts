import { describe, expect, test } from 'vitest';
import { parseWithFormats } from '../../../app/reports/frames/frame-format';
import {
  FORMATS_WITH_AT,
  FORMATS_WITHOUT_AT,
  parseFrame,
} from '../../../app/reports/frames/parse-frame';
import { JS_ENGINES } from '../../../app/reports/js-engines/detect';
import { parseFault, splitMessage } from '../../../app/reports/js-engines/message';
import { LOG_FIELDS } from '../../../app/reports/lines/log-fields';
import { logPrefixAt } from '../../../app/reports/lines/log-prefix';
import * as notices from '../../../app/reports/lines/notices';
import { findKnownMessage } from '../../../app/reports/messages/find-known-message';
import { KNOWN_MESSAGES } from '../../../app/reports/messages/known-messages';
import { parseReport } from '../../../app/reports/parse-report';
import {
  CLASS_HEADERS,
  findErrorHeader,
  KEYWORD_HEADERS,
} from '../../../app/reports/traces/error-header';
import { WRAPPINGS } from '../../../app/reports/unwrap/wrappings';

// Checks every example in the parser's tables. A new entry needs no change here.

describe.each([...new Set([...FORMATS_WITH_AT, ...FORMATS_WITHOUT_AT])])(
  'frame format $name',
  (format) => {
    test.each(Object.entries(format.examples))('%j', (line, expected) => {
      const text = line.trimStart();
      const isIndented = text !== line;
      const formats = text.startsWith('at ') ? FORMATS_WITH_AT : FORMATS_WITHOUT_AT;
      const first = formats.find((each) => parseWithFormats([each], text, isIndented));
      expect(first?.name).toBe(format.name);
      const { frame, style } = parseFrame(text, isIndented);
      expect([frame.function, frame.file, frame.line, frame.column]).toEqual(expected);
      expect(style).toBe(format.style);
    });
  },
);

describe.each(LOG_FIELDS)('log field $name', ({ pattern, examples }) => {
  test.each(examples)('%j', (example) => {
    expect(example).toMatch(new RegExp(`^(?:${pattern.source}):?$`));
    expect(logPrefixAt(`${example} at total (app.js:1:2)`)).toBe(example);
  });
});

const NOTICE_TESTS = {
  'code-excerpt': notices.isCodeExcerpt,
  'lost-frames': notices.marksLostFrames,
  'frames-hidden-anywhere': notices.hidesFramesAnywhere,
  'hidden-frame-count': notices.countsHiddenFrames,
  'async-call': notices.marksAsyncCall,
  'overlay-text': notices.isOverlayText,
  'frame-like': notices.looksLikeFrame,
};

describe.each(notices.NOTICES)('notice $name', ({ kind, pattern, examples }) => {
  test.each(examples)('%j', (example) => {
    expect(example).toMatch(pattern);
    expect(NOTICE_TESTS[kind](example)).toBe(true);
    expect('The cart is full').not.toMatch(pattern);
  });
});

describe.each([...CLASS_HEADERS, ...KEYWORD_HEADERS])(
  'error header $name',
  ({ pattern, examples }) => {
    test.each(examples)('%j', (example) => {
      expect(example.search(pattern)).toBe(0);
      expect(findErrorHeader(example)?.start).toBe(0);
    });
  },
);

describe.each(KNOWN_MESSAGES)('known message $name', ({ kind, pattern, examples }) => {
  test.each(examples)('%j', (example) => {
    expect(pattern.exec(example)?.[0]).toBe(example);
    expect(findKnownMessage(example)).toMatchObject({ kind, text: example });
    const message = `Error: ${example}`;
    expect(parseReport(message)).toEqual({ traces: [{ message, frames: [] }], textAfter: '' });
  });
});

describe.each(WRAPPINGS)('wrapping $name', ({ name, examples }) => {
  test.each(examples)('%j', (example) => {
    expect(WRAPPINGS.find(({ unwrap }) => unwrap(example, parseReport))?.name).toBe(name);
    const frame = { function: 'total', file: expect.stringMatching(/\bapp\.js$/), line: 1 };
    expect(parseReport(example).traces).toMatchObject([
      { message: 'Error: full', frames: [frame] },
    ]);
  });
});

describe.each(JS_ENGINES)('the messages of $name', (engine) => {
  test.each(engine.messages)('$example.0', (entry) => {
    const [message, { property = null, code = null }] = entry.example;
    expect(engine.messages.find(({ pattern }) => pattern.test(message))).toBe(entry);
    const fault = parseFault(engine, splitMessage(`TypeError: ${message}`));
    expect(fault).toEqual({ operation: entry.operation, property, code });
  });
});

test('every entry has an example', () => {
  const tables = [
    FORMATS_WITH_AT,
    FORMATS_WITHOUT_AT,
    LOG_FIELDS,
    notices.NOTICES,
    CLASS_HEADERS,
    KEYWORD_HEADERS,
    KNOWN_MESSAGES,
    WRAPPINGS,
  ];
  expect(tables.flat().filter(({ examples }) => Object.keys(examples).length === 0)).toEqual([]);
});
