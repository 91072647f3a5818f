import { describe, expect, test } from 'vitest';
import { parseReport } from '../../../app/reports/parse-report';
import { framesIn, lines, outline, tracesIn } from './read';

const at = (name: string, indent = 4) => `${' '.repeat(indent)}at ${name} (/srv/${name}.js:3:14)`;
const messages = (...rows: string[]) => tracesIn(lines(...rows)).map(({ message }) => message);
const relations = (...rows: string[]) => tracesIn(lines(...rows)).map(({ relation }) => relation);

describe('messages', () => {
  test('all its lines belong to a message, blank ones too', () => {
    const message = lines('AssertionError [ERR_ASSERTION]: differs:', '', '- 1', '+ 2');
    expect(messages('It failed again.', message, at('a'))).toEqual([message]);
  });

  test('a prefix is left out, whether its shape is known or not', () => {
    expect(messages('04:05:06 ERROR [http] failed: TypeError: full', at('a'))).toEqual([
      'TypeError: full',
    ]);
    expect(messages('w7~ Error: one', 'w7~ two', `w8~ ${at('a')}`)).toEqual(['Error: one\ntwo']);
  });

  test("a minified class stands before its error's name", () => {
    expect(messages('It failed.', '10:05:00 ERROR t [AppError]: one', 'two', at('a'))).toEqual([
      't [AppError]: one\ntwo',
    ]);
  });

  test("another writer's frames start a trace of their own, whatever its message", () => {
    const first = ['10:04:00 web-1 | Error: full', `10:04:00 web-1 | ${at('a')}`];
    expect(messages(...first, '[10:05:00] ERROR no seats left', at('b'))).toEqual([
      'Error: full',
      'no seats left',
    ]);
  });

  test('a thrown value needs no class, and an introduction is no message', () => {
    expect(messages('no seats left', at('a'))).toEqual(['no seats left']);
    expect(messages('This is what I see:', at('a'))).toEqual(['']);
  });

  test("a test runner's excerpt of code is not part of it", () => {
    const excerpt = ['  2 | const a = 1;', "> 3 | throw new Error('full');", '    |       ^'];
    expect(messages('Error: full', '', ...excerpt, '', at('a'))).toEqual(['Error: full']);
  });

  test('a location that the message names is not a frame', () => {
    const message = 'SyntaxError: bad token at file:///srv/b.js:8:2';
    expect(outline(lines(message, at('a')))).toEqual([[message, 'a /srv/a.js:3:14']]);
  });

  test("the location above Node's excerpt is not a frame", () => {
    const text = lines(
      'Error: before',
      'file:///srv/a.js:3',
      'sail();',
      '^',
      '',
      'Error: full',
      at('a'),
    );
    expect(outline(text)).toEqual([['Error: full', 'a /srv/a.js:3:14']]);
  });
});

describe('relations', () => {
  test('causes', () => {
    const rows = ['Error: a', `${at('a')} {`, '  [cause]: Error: b', at('b', 6), '}'];
    expect(relations(...rows, 'Caused by: Error: c', at('c'))).toEqual([
      undefined,
      'cause',
      'cause',
    ]);
  });

  test('the members of an aggregate, and the unrelated error after them', () => {
    const members = [
      '  [errors]: [',
      '    Error: b',
      `${at('b', 8)},`,
      '    Error: c',
      at('c', 8),
      '  ]',
    ];
    const rows = ['AggregateError: a', `${at('a')} {`, ...members, '}', 'Error: d', at('d')];
    expect(relations(...rows)).toEqual([undefined, 'aggregated', 'aggregated', undefined]);
  });

  test('component stacks', () => {
    const above = 'The above error occurred in the <Seat> component:';
    expect(relations('Error: a', at('a'), above, '', at('Seat'))).toEqual([
      undefined,
      'component-stack',
    ]);
    expect(relations('Warning: no key', at('Seat'), '    at div')).toEqual(['component-stack']);
    expect(relations('  in Seat (at Deck.js:3)', '  in Deck (created by App)')).toEqual([
      'component-stack',
    ]);
  });
});

describe('several traces and the text around them', () => {
  test('text is kept before, inside and after', () => {
    const rows = [
      'first',
      '',
      'Error: a',
      at('a'),
      '    ... 4 more',
      at('b'),
      'second',
      'Error: c',
      at('c'),
      'third',
    ];
    expect(parseReport(lines(...rows))).toMatchObject({
      traces: [
        { textBefore: 'first', frames: [{ textAfter: '... 4 more' }, { function: 'b' }] },
        { textBefore: 'second', message: 'Error: c' },
      ],
      textAfter: 'third',
    });
  });

  test('text between a message and its frames stays there', () => {
    const rows = ['first', 'Error: a', '', 'Stack trace:', '```', at('a'), '```'];
    expect(parseReport(lines(...rows))).toMatchObject({
      traces: [{ textBefore: 'first', message: 'Error: a', textBetween: 'Stack trace:\n```' }],
      textAfter: '```',
    });
  });

  test('a blank line separates traces that have no message', () => {
    const stack = lines('a@https://ferry.test/a.js:1:2', 'b@https://ferry.test/a.js:3:4');
    expect(tracesIn(lines(stack, '', stack)).map(({ frames }) => frames.length)).toEqual([2, 2]);
  });

  test("another service's lines do not end a trace, and its frames do not join it", () => {
    const rows = [
      'web | Error: a',
      'db  | ready',
      `web | ${at('a')}`,
      'db  | busy',
      `web | ${at('b')}`,
      `job | ${at('c')}`,
    ];
    expect(outline(lines(...rows))).toEqual([
      ['Error: a', 'a /srv/a.js:3:14', 'b /srv/b.js:3:14'],
      ['', 'c /srv/c.js:3:14'],
    ]);
  });

  test('a sentence after a trace adds no frame', () => {
    expect(framesIn(lines('Error: a', at('a'), 'I think it starts at b.js:8:2'))).toHaveLength(1);
  });

  test('a number before an ellipsis is not trusted', () => {
    expect(framesIn(lines('Error: a', at('a'), '    at /srv/b.js:8:2...'))).toHaveLength(1);
  });
});
