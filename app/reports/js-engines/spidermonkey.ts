import { anyOf } from '../../base/text/pattern';
import { type ColumnQuirk, type JsEngine, lastWord, NO_NAME } from './js-engine';

const HIGH_SURROGATE = /[\ud800-\udbff]/g;

/** Some versions count an emoji as one column, where a map counts two. */
const CODE_POINTS: ColumnQuirk = {
  needsWholeBundle: true,
  toPosition(printed, bundle) {
    const text = bundle.whole().line(printed.line);
    let { column } = printed;
    for (const { index } of text.matchAll(HIGH_SURROGATE)) {
      if (index >= column) break;
      column++;
    }
    return { line: printed.line, column };
  },
};

/**
 * Firefox. With `‸` for the position, it reports a call at the name (`a.‸b()`). For anything else
 * it reports the last point at which a debugger could have stopped: `‸return x?y:a.b`. Older
 * versions always report the start of the statement.
 */
export const SPIDERMONKEY: JsEngine = {
  name: 'spidermonkey',
  frameStyle: /^(?!at ).*@/,
  // Its own messages, or a function name with `*`, `<` or `/`, as in `async*render/<@`.
  uniqueWording: /can't (?:access|convert|assign)| is (?:undefined|null)$|^[^@\n]*[*</][^@\n]*@/m,
  messages: [
    {
      operation: 'access',
      pattern: /^can't access property "(?<property>.*?)", (?<code>.+) is (?:undefined|null)/,
      example: [`can't access property "id", e is null`, { property: 'id', code: 'e' }],
    },
    {
      operation: 'access',
      pattern: /^can't (?:access|assign to|define) property "(?<property>.*?)"/,
      example: [`can't assign to property "id" on 1: not an object`, { property: 'id' }],
    },
    {
      operation: 'other',
      pattern: /^can't access property [^"].*?, (?<code>.+) is (?:undefined|null)/,
      example: ["can't access property 0, e is null", { code: 'e' }],
    },
    // Older releases name only the object, and not the property.
    {
      operation: 'other',
      pattern: /^(?<code>\S+) is (?:undefined|null)$/,
      example: ['e is undefined', { code: 'e' }],
    },
    {
      operation: 'call',
      pattern: /^(?<code>(?:\(intermediate value\))*\S+) is not a (?:function|constructor)$/,
      example: ['e.run is not a function', { code: 'e.run' }],
    },
    {
      operation: 'other',
      pattern: /^(?<code>[\w$]+) is not defined/,
      example: ['e is not defined', { code: 'e' }],
    },
    {
      operation: 'other',
      pattern: /^can't access lexical declaration [`'](?<code>[\w$]+)'/,
      example: ["can't access lexical declaration 'e' before initialization", { code: 'e' }],
    },
  ],
  quotedCode: anyOf(
    [
      // The `e` of `declaration 'e' before initialization`, and of `e is undefined`.
      /(?<=declaration ')[^']*(?=' before initialization)/,
      /(?<=^|[:,] )[^\s:,]+(?= is (?:undefined|null|not (?:a function|a constructor|defined|iterable)))/,
    ],
    'g',
  ),
  rebuildsCode: true,
  pointsBeforeFault: true,
  putsReadOnDot: false,
  columnQuirks: [CODE_POINTS],

  // `render/total` is total inside render, and `render/<` is an anonymous function inside it.
  parseFunctionName(printed) {
    if (!printed.endsWith('<')) return { ...NO_NAME, name: lastWord(printed) };
    return { ...NO_NAME, outer: lastWord(printed.replace(/[/<]{1,200}$/, '')) };
  },
};
