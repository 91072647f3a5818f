import { anyOf } from '../../base/text/pattern';
import { type ColumnHabit, type JsEngine, lastWord, NO_NAME } from './js-engine';

/** Some versions count an emoji as one column, where a map counts two. */
const CODE_POINTS: ColumnHabit = {
  needsWholeBundle: true,
  toPosition(printed, bundle) {
    const text = bundle.whole().line(printed.line);
    let { column } = printed;
    for (const { index } of text.matchAll(/[\ud800-\udbff]/g)) {
      if (index >= column) break;
      column++;
    }
    return { line: printed.line, column };
  },
};

/**
 * Firefox. It puts a call on the name (`a.‸b()`). For anything else it gives the last place where a
 * debugger could have stopped: `‸return x?y:a.b`. Older versions give the statement's start for all.
 */
export const SPIDERMONKEY: JsEngine = {
  name: 'spidermonkey',
  frameStyle: /^(?!at ).*@/,
  signs: /can't (?:access|convert|assign)| is (?:undefined|null)$|^[^@\n]*[*</][^@\n]*@/m,
  messages: [
    ['access', /^can't access property "(?<property>.*?)", (?<code>.+) is (?:undefined|null)/],
    ['access', /^can't (?:access|assign to|define) property "(?<property>.*?)"/],
    ['other', /^can't access property [^"].*?, (?<code>.+) is (?:undefined|null)/],
    // Older releases name only the object, and not the property.
    ['other', /^(?<code>\S+) is (?:undefined|null)$/],
    ['call', /^(?<code>(?:\(intermediate value\))*\S+) is not a (?:function|constructor)$/],
    ['other', /^(?<code>[\w$]+) is not defined/],
    ['other', /^can't access lexical declaration [`'](?<code>[\w$]+)'/],
  ],
  quotedCode: anyOf(
    [
      /(?<=declaration ')[^']*(?=' before initialization)/,
      /(?<=^|[:,] )[^\s:,]+(?= is (?:undefined|null|not (?:a function|a constructor|defined|iterable)))/,
    ],
    'g',
  ),
  rebuildsCode: true,
  pointsBeforeFault: true,
  putsReadOnDot: false,
  columnHabits: [CODE_POINTS],

  // `render/total` is total inside render, and `render/<` is an anonymous function inside it.
  readName(printed) {
    if (!printed.endsWith('<')) return { ...NO_NAME, name: lastWord(printed) };
    return { ...NO_NAME, outer: lastWord(printed.replace(/[/<]{1,200}$/, '')) };
  },
};
