import { anyOf } from '../../base/text/pattern';
import { type JsEngine, lastWord } from './js-engine';

/**
 * Chrome, Edge, Node and Deno. It puts a call and a read on the name (`a.‸b()`, `a.‸b`), a read of
 * a call's result on the dot (`a()‸.b`), and a write on its operator (`a.b‸=1`).
 */
export const V8: JsEngine = {
  name: 'v8',
  frameStyle: /^at /,
  signs: anyOf(
    [
      / \[as |<anonymous>|^at (?:new |async |Object\.)|\(node:/,
      /\((?:reading|setting) '|Cannot destructure property '\w+' of '/,
      /Cannot convert (?:undefined or null to object|object to primitive|a Symbol value)/,
    ],
    'm',
  ),
  messages: [
    ['access', /^Cannot read properties of \w+ \(reading '(?<property>.*?)'\)/],
    ['write', /^Cannot set properties of \w+ \(setting '(?<property>.*?)'\)/],
    // Before Chrome 93 and Node 16.9, and still for a write to a primitive or a frozen object.
    ['access', /^Cannot read property '(?<property>.*?)' of /],
    ['write', /^Cannot (?:set|create|assign to read only) property '(?<property>.*?)' o[fn] /],
    ['other', /^Cannot destructure property '(?<property>.*?)' of /],
    [
      'call',
      /^(?<code>(?:\(intermediate value\))*\S+) is not a (?:function|constructor)(?! or its)(?!\. \(In | \(near )/,
    ],
    // A bundler calls an import as `(0, lib.run)()`.
    ['call', /^\(0 ?, (?<code>[\w$.]+)\) is not a function(?! or its)/],
    ['other', /^(?<code>[\w$]+) is not defined/],
    ['other', /^Cannot access '(?<code>[\w$]+)' before initialization/],
  ],
  quotedCode: anyOf(
    [
      /(?<=property '[^']*' of ')[^']*(?=' as it is)/,
      /(?<=access ')[^']*(?=' before initialization)/,
      /(?<=^|[:,] )[^\s:,]+(?= is not (?:a function|a constructor|defined|(?:async )?iterable))/,
    ],
    'g',
  ),
  rebuildsCode: true,
  pointsBeforeFault: false,
  putsReadOnDot: false,
  columnHabits: [],

  // `total`, `Cart.total` for a method, and `Cart.n [as total]` where the function's own name is n.
  readName(printed) {
    const [, own = printed, alias] = /^(.*) \[as (.*)\]$/.exec(printed) ?? [];
    const word = lastWord(own);
    const name = word === 'eval' ? null : word;
    const isMethod = own.includes('.');
    return { name, calledAs: alias ?? (isMethod ? name : null), outer: null };
  },
};
