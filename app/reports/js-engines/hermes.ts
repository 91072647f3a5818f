import { anyOf } from '../../base/text/pattern';
import { type ColumnQuirk, type JsEngine, lastWord, NO_NAME } from './js-engine';

/**
 * Converts columns from UTF-8 bytes, for a trace that the parser did not recognise as Hermes's. In
 * one that it did recognise, the frames already have a `columnUnit`.
 */
const UTF8_BYTES: ColumnQuirk = {
  needsWholeBundle: true,
  toPosition: (printed, bundle) => bundle.whole().fromUtf8Column(printed),
};

/**
 * React Native. In source text it reports a call at its parenthesis and a read at the dot, and
 * counts columns in UTF-8 bytes. In bytecode it reports the offset of an instruction, for which the
 * right build's map has a mapping. Bytecode is built from unminified code, so the printed function
 * names are the original ones.
 */
export const HERMES: JsEngine = {
  name: 'hermes',
  // `at total (…)`, never with a class before the name. React Native also prints `total@32:142`.
  frameStyle: /^at [^.(]*\(|@\d+:\d+$/,
  uniqueWording: anyOf(
    [
      /js engine: hermes|\(address at |InternalBytecode\.js|@\d+:\d+$/,
      /^at (?:anonymous|global) \(/,
      /' doesn't exist|Cannot convert (?:\w+ value to object|Symbol to )/,
      /Cannot determine default value of object|right operand of '/,
    ],
    'm',
  ),
  messages: [
    {
      operation: 'access',
      pattern: /^Cannot read property '(?<property>.*?)' of /,
      example: ["Cannot read property 'id' of null", { property: 'id' }],
    },
    {
      operation: 'write',
      pattern: /^Cannot set property '(?<property>.*?)' of /,
      example: ["Cannot set property 'id' of null", { property: 'id' }],
    },
    // It prints the value that was called, and not the code.
    {
      operation: 'call',
      pattern: /^.* is not a function(?! or its)(?!\. \(In | \()/,
      example: ['undefined is not a function', {}],
    },
    {
      operation: 'other',
      pattern: /^Property '(?<code>[\w$]+)' doesn't exist/,
      example: ["Property 'e' doesn't exist", { code: 'e' }],
    },
  ],
  quotedCode: /(?<=Property ')[\w$]+(?=' doesn't exist)/g,
  rebuildsCode: false,
  pointsBeforeFault: false,
  putsReadOnDot: true,
  columnQuirks: [UTF8_BYTES],

  // `?anon_0_` is the body of an async function or a generator.
  parseFunctionName(printed) {
    const isUnnamed = /^(?:anonymous|global)$|^\?anon_/.test(printed);
    return isUnnamed ? NO_NAME : { ...NO_NAME, name: lastWord(printed) };
  },
};
