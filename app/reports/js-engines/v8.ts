import { anyOf } from '../../base/text/pattern';
import { type JsEngine, lastWord } from './js-engine';

/** `Cart.n [as total]` */
const NAME_AND_ALIAS = /^(.*) \[as (.*)\]$/;

/**
 * Chrome, Edge, Node and Deno. With `‸` for the position, it reports a call and a read at the name
 * (`a.‸b()`, `a.‸b`), a read of a call's result at the dot (`a()‸.b`), and a write at its operator
 * (`a.b‸=1`).
 */
export const V8: JsEngine = {
  name: 'v8',
  frameStyle: /^at /,
  uniqueWording: anyOf(
    [
      / \[as |<anonymous>|^at (?:new |async |Object\.)|\(node:/,
      /\((?:reading|setting) '|Cannot destructure property '\w+' of '/,
      /Cannot convert (?:undefined or null to object|object to primitive|a Symbol value)/,
    ],
    'm',
  ),
  messages: [
    {
      operation: 'access',
      pattern: /^Cannot read properties of \w+ \(reading '(?<property>.*?)'\)/,
      example: ["Cannot read properties of null (reading 'id')", { property: 'id' }],
    },
    {
      operation: 'write',
      pattern: /^Cannot set properties of \w+ \(setting '(?<property>.*?)'\)/,
      example: ["Cannot set properties of null (setting 'id')", { property: 'id' }],
    },
    // Before Chrome 93 and Node 16.9, and still for a write to a primitive or a frozen object.
    {
      operation: 'access',
      pattern: /^Cannot read property '(?<property>.*?)' of /,
      example: ["Cannot read property 'id' of null", { property: 'id' }],
    },
    {
      operation: 'write',
      pattern: /^Cannot (?:set|create|assign to read only) property '(?<property>.*?)' o[fn] /,
      example: ["Cannot create property 'id' on number '1'", { property: 'id' }],
    },
    {
      operation: 'other',
      pattern: /^Cannot destructure property '(?<property>.*?)' of /,
      example: ["Cannot destructure property 'id' of 'e' as it is null.", { property: 'id' }],
    },
    {
      operation: 'call',
      pattern:
        /^(?<code>(?:\(intermediate value\))*\S+) is not a (?:function|constructor)(?! or its)(?!\. \(In | \(near )/,
      example: ['e.run is not a function', { code: 'e.run' }],
    },
    // A bundler calls an import as `(0, lib.run)()`.
    {
      operation: 'call',
      pattern: /^\(0 ?, (?<code>[\w$.]+)\) is not a function(?! or its)/,
      example: ['(0 , e.run) is not a function', { code: 'e.run' }],
    },
    {
      operation: 'other',
      pattern: /^(?<code>[\w$]+) is not defined/,
      example: ['e is not defined', { code: 'e' }],
    },
    {
      operation: 'other',
      pattern: /^Cannot access '(?<code>[\w$]+)' before initialization/,
      example: ["Cannot access 'e' before initialization", { code: 'e' }],
    },
  ],
  quotedCode: anyOf(
    [
      // The `e` of `property 'id' of 'e' as it is null`, of `access 'e' before initialization`, and
      // of `e is not a function`.
      /(?<=property '[^']*' of ')[^']*(?=' as it is)/,
      /(?<=access ')[^']*(?=' before initialization)/,
      /(?<=^|[:,] )[^\s:,]+(?= is not (?:a function|a constructor|defined|(?:async )?iterable))/,
    ],
    'g',
  ),
  rebuildsCode: true,
  pointsBeforeFault: false,
  putsReadOnDot: false,
  columnQuirks: [],

  // `total`, `Cart.total` for a method, and `Cart.n [as total]` where the function's own name is n.
  parseFunctionName(printed) {
    const [, own = printed, alias] = NAME_AND_ALIAS.exec(printed) ?? [];
    const word = lastWord(own);
    const name = word === 'eval' ? null : word;
    const isMethod = own.includes('.');
    return { name, calledAs: alias ?? (isMethod ? name : null), outer: null };
  },
};
