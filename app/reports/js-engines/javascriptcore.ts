import { anyOf } from '../../base/text/pattern';
import { regex, TOP_LEVEL_CODE } from '../grammar';
import { type ColumnQuirk, type JsEngine, lastWord, NO_NAME } from './js-engine';

const MAX_COMMENT_LENGTH = 16_000;

/**
 * Older versions miss the line breaks in a block comment. So the columns of a line that begins
 * inside one, as after a licence banner, count from the line on which the comment opened.
 */
const FROM_COMMENT_START: ColumnQuirk = {
  needsWholeBundle: false,
  toPosition(printed, bundle) {
    const { line, column } = printed;
    const above = bundle.peek({ line, column: 0 }, MAX_COMMENT_LENGTH)?.before ?? '';
    const opening = above.lastIndexOf('/*');
    if (opening === -1 || above.includes('*/', opening + 2)) return printed;
    const counted = above.length - above.lastIndexOf('\n', opening) - 1;
    return counted <= column ? { line, column: column - counted } : printed;
  },
};

const TOP_LEVEL_NAME = regex`^${TOP_LEVEL_CODE}$`;

/**
 * Safari, every browser on iOS, and Bun. With `‸` for the position, it reports a call at its
 * parenthesis (`a.b‸()`) and a read at the dot (`a‸.b`). An `async` frame may point at the start of
 * its function.
 */
export const JAVASCRIPTCORE: JsEngine = {
  name: 'javascriptcore',
  frameStyle: /^(?!at )/,
  uniqueWording:
    /\((?:evaluating|In|near) '|\[native code\]|^(?:global|module|eval) code@|find variable/m,
  messages: [
    {
      operation: 'call',
      pattern: /^.*? is not a function\. \(In '(?<code>.*?)', '/s,
      example: ["e is not a function. (In 'e(t)', 'e' is 1)", { code: 'e(t)' }],
    },
    {
      operation: 'call',
      pattern: /^.*? is not a (?:function|constructor) \(evaluating '(?<code>.*)'\)/s,
      example: ["1 is not a constructor (evaluating 'new e')", { code: 'new e' }],
    },
    {
      operation: 'access',
      pattern: /^\w+ is not an object \(evaluating '(?<code>.*\.(?<property>#?[\w$]+))'\)/s,
      example: ["null is not an object (evaluating 'e.id')", { code: 'e.id', property: 'id' }],
    },
    {
      operation: 'other',
      pattern: /^.*? \(evaluating '(?<code>.*)'\)/s,
      example: ["null is not an object (evaluating 'e[0]')", { code: 'e[0]' }],
    },
    {
      operation: 'other',
      pattern: /^.*? \(near '\.\.\.(?<code>.*)\.\.\.'\)/s,
      example: ["undefined is not a function (near '...e of t...')", { code: 'e of t' }],
    },
    {
      operation: 'other',
      pattern: /^Can't find variable: (?<code>[\w$]+)/,
      example: ["Can't find variable: e", { code: 'e' }],
    },
  ],
  quotedCode: anyOf(
    [
      // The code in `(evaluating 'e.id')`, `(In 'e(t)', 'e' is 1)`,
      // `access 'e' before initialization` and `e is not a function`.
      /(?<=\(evaluating ').*(?='\))/,
      /(?<=\(In ').*?(?=', ')|(?<=', ')[^']*(?=' is )/,
      /(?<=access ')[^']*(?=' before initialization)/,
      /(?<=^|[:,] )[^\s:,]+(?= is not a function)/,
    ],
    'g',
  ),
  rebuildsCode: false,
  pointsBeforeFault: false,
  failedDestructuring: /^Right side of assignment cannot be destructured/,
  repeatsAsyncFrames: true,
  putsReadOnDot: true,
  columnQuirks: [FROM_COMMENT_START],

  parseFunctionName(printed) {
    const isTopLevel = TOP_LEVEL_NAME.test(printed);
    return isTopLevel ? NO_NAME : { ...NO_NAME, name: lastWord(printed) };
  },
};
