import { anyOf } from '../../base/text/pattern';
import { type ColumnHabit, type JsEngine, lastWord, NO_NAME } from './js-engine';

const MAX_COMMENT_LENGTH = 16_000;

/**
 * Older versions miss the line breaks in a block comment. So the columns of a line that begins
 * inside one, as after a licence banner, count from the line on which the comment opened.
 */
const FROM_COMMENT_START: ColumnHabit = {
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

/**
 * Safari, every browser on iOS, and Bun. It puts a call on its bracket (`a.b‸()`) and a read on the
 * dot (`a‸.b`). An `async` frame may stand at the start of its function.
 */
export const JAVASCRIPTCORE: JsEngine = {
  name: 'javascriptcore',
  frameStyle: /^(?!at )/,
  signs: /\((?:evaluating|In|near) '|\[native code\]|^(?:global|module|eval) code@|find variable/m,
  messages: [
    ['call', /^.*? is not a function\. \(In '(?<code>.*?)', '/s],
    ['call', /^.*? is not a (?:function|constructor) \(evaluating '(?<code>.*)'\)/s],
    ['access', /^\w+ is not an object \(evaluating '(?<code>.*\.(?<property>#?[\w$]+))'\)/s],
    ['other', /^.*? \(evaluating '(?<code>.*)'\)/s],
    ['other', /^.*? \(near '\.\.\.(?<code>.*)\.\.\.'\)/s],
    ['other', /^Can't find variable: (?<code>[\w$]+)/],
  ],
  quotedCode: anyOf(
    [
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
  columnHabits: [FROM_COMMENT_START],

  readName(printed) {
    const isTopLevel = /^(?:global|module|eval) code$/.test(printed);
    return isTopLevel ? NO_NAME : { ...NO_NAME, name: lastWord(printed) };
  },
};
