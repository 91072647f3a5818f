import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseTree } from '../../../main/engine/lazy-tree';
import { loadNativeParser } from '../../../main/engine/native-parser';

const runParser = await loadNativeParser();
const isUnread = (node: object) => 'get' in Object.getOwnPropertyDescriptor(node, 'body');

test.each([
  ['nested functions', 'function a() { function b() { return function () {}; } } a(() => {});'],
  ['a parameter with a body', 'function a(done = () => { b(); }) { done(); } function c() {}'],
  ['a function as a default', 'function a(done = function () { b(); }) { done(); }'],
  ['text like the JSON', `function a() { return '"expression":false,"body":'; } function b() {}`],
  ['methods', 'class A { get a() { return 1; } static async *b() {} } ({ c() {}, d: () => 1 });'],
  ['types', 'declare function a(): void; abstract class B { abstract c(): 1; d<T>(): T { e; } }'],
  ['no function', 'for (;;) { a; }'],
])('the tree of %s is the whole tree', (_, code) => {
  const { json, hasErrors } = runParser(code, 'ts');
  expect(hasErrors).toBe(false);
  expect(parseTree(json)).toEqual(JSON.parse(json).node);
});

test.each([
  ['node_modules/acorn/dist/acorn.mjs', 'jsx'],
  ['renderer/search/search-panel.tsx', 'tsx'],
] as const)('the functions of %s are read only when asked for', (path, dialect) => {
  const { json } = runParser(readFileSync(path, 'utf8'), dialect);
  const tree = parseTree(json);
  const functions = tree.body.filter(({ type }) => type === 'FunctionDeclaration');
  expect(functions.length).toBeGreaterThan(0);
  expect(functions.every(isUnread)).toBe(true);
  expect(JSON.stringify(tree)).toBe(JSON.stringify(JSON.parse(json).node));
  expect(functions.some(isUnread)).toBe(false);
});
