import { expect, test } from 'vitest';
import { likelyEngines } from '../../../../app/reports/js-engines/detect';
import { HERMES } from '../../../../app/reports/js-engines/hermes';
import { JAVASCRIPTCORE } from '../../../../app/reports/js-engines/javascriptcore';
import { parseFault, splitMessage } from '../../../../app/reports/js-engines/message';
import { SPIDERMONKEY } from '../../../../app/reports/js-engines/spidermonkey';
import { V8 } from '../../../../app/reports/js-engines/v8';
import { parseReport } from '../../../../app/reports/parse-report';

test.each([
  ['Error: no\n    at f (a.js:1:2)', ['v8']],
  ['Error: no\n    at anonymous (address at index.bundle:1:20)', ['hermes']],
  ['Error: no\nf/<@a.js:1:2', ['spidermonkey']],
  ['Error: no\nmap@[native code]\nf@a.js:1:2', ['javascriptcore']],
  ['Error: no\nf@a.js:1:2', ['spidermonkey', 'javascriptcore']],
  // An error tracker prints Safari's frames in V8's style.
  ["TypeError: null is not an object (evaluating 'a.b')\n    at f (a.js:1:2)", ['javascriptcore']],
])('%j comes from %j', (text, names) => {
  expect(likelyEngines(parseReport(text).traces[0]).map(({ name }) => name)).toEqual(names);
});

test.each([
  [V8, "Cannot read properties of null (reading 'x')", ['access', 'x', null]],
  [V8, "Cannot set properties of undefined (setting 'x')", ['write', 'x', null]],
  [V8, '(0 , r.run) is not a function', ['call', null, 'r.run']],
  [V8, "Cannot read property 'x' of null", ['access', 'x', null]],
  [V8, 'e.run is not a function', ['call', null, 'e.run']],
  [SPIDERMONKEY, `can't access property "x", e.t is null`, ['access', 'x', 'e.t']],
  [SPIDERMONKEY, 'e.t is undefined', ['other', null, 'e.t']],
  [JAVASCRIPTCORE, "null is not an object (evaluating 'e.t.x')", ['access', 'x', 'e.t.x']],
  [JAVASCRIPTCORE, "e is not a function. (In 'e(t)', 'e' is 1)", ['call', null, 'e(t)']],
  [HERMES, "Cannot read property 'x' of undefined", ['access', 'x', null]],
  [HERMES, 'undefined is not a function', ['call', null, null]],
])('$0.name quotes code in: $1', (engine, text, [operation, property, code]) => {
  const fault = parseFault(engine, splitMessage(`Uncaught TypeError: ${text}`));
  expect(fault).toEqual({ operation, property, code });
});

test.each([
  "Error: Saving failed: Cannot read properties of null (reading 'x')",
  "SaveError: TypeError: Cannot read properties of null (reading 'x')",
  "TypeError: Saving failed: Cannot read properties of null (reading 'x')",
])("the app's own message quotes no code at its throw: %s", (message) => {
  expect(parseFault(V8, splitMessage(message))).toBeNull();
});

test.each([
  [V8, 'Cart.n [as total]', { name: 'n', calledAs: 'total' }],
  [V8, 'Cart.total', { name: 'total', calledAs: 'total' }],
  [V8, 'Object.<anonymous>', { name: null }],
  [SPIDERMONKEY, 'render/total', { name: 'total' }],
  [SPIDERMONKEY, 'render/</<', { name: null, outer: 'render' }],
  [JAVASCRIPTCORE, 'global code', { name: null }],
  [HERMES, '?anon_0_', { name: null }],
])('$0.name prints the name $1', (engine, printed, name) => {
  expect(engine.parseFunctionName(printed)).toMatchObject(name);
});
