import { anyOf } from '../../base/text/pattern';
import { type ColumnHabit, type JsEngine, lastWord, NO_NAME } from './js-engine';

/** For a trace that does not show its engine. The parser marks the frames of one that does. */
const UTF8_BYTES: ColumnHabit = {
  needsWholeBundle: true,
  toPosition: (printed, bundle) => bundle.whole().fromUtf8Column(printed),
};

/**
 * React Native. In source text it puts a call on its bracket and a read on the dot, and counts
 * columns in UTF-8 bytes. In bytecode a frame is the offset of an instruction, which the map of the
 * right build has a mapping for. That code is not minified, so the printed names are the source's.
 */
export const HERMES: JsEngine = {
  name: 'hermes',
  // `at total (…)`, never with an owner before the name. React Native also prints `total@32:142`.
  frameStyle: /^at [^.(]*\(|@\d+:\d+$/,
  signs: anyOf(
    [
      /js engine: hermes|\(address at |InternalBytecode\.js|@\d+:\d+$/,
      /^at (?:anonymous|global) \(/,
      /' doesn't exist|Cannot convert (?:\w+ value to object|Symbol to )/,
      /Cannot determine default value of object|right operand of '/,
    ],
    'm',
  ),
  messages: [
    ['access', /^Cannot read property '(?<property>.*?)' of /],
    ['write', /^Cannot set property '(?<property>.*?)' of /],
    // It prints the value that was called, and not the code.
    ['call', /^.* is not a function(?! or its)(?!\. \(In | \()/],
    ['other', /^Property '(?<code>[\w$]+)' doesn't exist/],
  ],
  quotedCode: /(?<=Property ')[\w$]+(?=' doesn't exist)/g,
  rebuildsCode: false,
  pointsBeforeFault: false,
  putsReadOnDot: true,
  columnHabits: [UTF8_BYTES],

  // `?anon_0_` is the body of an async function or a generator.
  readName(printed) {
    const isUnnamed = /^(?:anonymous|global)$|^\?anon_/.test(printed);
    return isUnnamed ? NO_NAME : { ...NO_NAME, name: lastWord(printed) };
  },
};
