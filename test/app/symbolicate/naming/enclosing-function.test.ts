import { describe, expect, test } from 'vitest';
import { SourceParser } from '../../../../app/base/syntax/source-parser';
import { TextFile } from '../../../../app/base/text/text-file';
import { enclosingFunction } from '../../../../app/symbolicate/naming/enclosing-function';
import { parseSyntax } from '../../../support/engine';

/** The function around the `‸` in some code. */
function at(code: string, fileName = 'a.tsx') {
  const program = new SourceParser(parseSyntax).parse(
    new TextFile(code.replace('‸', '')),
    fileName,
  );
  return enclosingFunction(program, code.indexOf('‸'));
}

describe('a named function', () => {
  test.each([
    ['function outer() { function inner() { ‸x() } }', 'inner'],
    ['function outer() { function inner() {} ‸x() }', 'outer'],
    ['export ‸async function load() {}', 'load'],
    ['‸export function* pages() {}', 'pages'],
    ['export default function () { ‸x() }', 'default'],
    ['function pay(rate = ‸readRate()) {}', 'pay'],
    ['const total = function named() { ‸x() }', 'named'],
    ['const total = (() => ‸x()) as Total', 'total'],
    ['const log = quiet ? null : () => ‸x()', 'log'],
    ['function run(done = () => ‸x()) {}', 'done'],
    ['class Cart { constructor() { ‸x() } }', 'Cart'],
    ['‸class Cart extends Base {}', 'Cart'],
    ['const Cart = class { add() { ‸x() } }', 'Cart.add'],
    ['class Cart { static ‸async load() {} }', 'Cart.load'],
    ['class Cart { get total() { ‸x() } }', 'Cart.total'],
    ['class Cart { #check() { ‸x() } }', 'Cart.#check'],
    ['class Cart { onClick = () => ‸x() }', 'Cart.onClick'],
    ['class Cart { lines = ‸load() }', 'Cart'],
    ['class Cart { *[Symbol.iterator]() { ‸x() } }', 'Cart.[Symbol.iterator]'],
    ['function make() { class Cart { [‸key()]() {} } }', 'make'],
    ['function make() { class Cart { [‸key()] = 1 } }', 'make'],
    ['function make() { class Cart { @‸log() add() {} } }', 'make'],
    ['const rules = { eu: { "off-peak"() { ‸x() } } }', 'rules.eu.off-peak'],
    ['use({ set size(value) { ‸x() } })', 'size'],
    ['Gate.prototype.open = function () { ‸x() }', 'Gate.open'],
    ['exports.parse = () => ‸x()', 'parse'],
    ['function Gate() { this.open = () => ‸x() }', 'open'],
    ['const Page = () => <a onClick={() => ‸x()} />', 'onClick'],
    ['const sign = "🚆é"; function a() {} function b() {‸}', 'b'],
  ])('%s is %s', (code, name) => {
    expect(at(code)).toEqual({ name, label: name });
  });
});

describe('an anonymous function', () => {
  test.each([
    ['function subtotal() { lines.map((line) => ‸x()) }', 'subtotal › map callback'],
    ['function load() { a.then(() => b?.forEach(() => ‸x())) }', 'load › forEach callback'],
    ['function wait() { new Promise(() => ‸x()) }', 'wait › Promise callback'],
    ['const locale = once(() => ‸x())', 'locale › once callback'],
    ['const pipe = (steps) => (start) => ‸x()', 'pipe › returned function'],
    ['(function () { ‸x() })()', 'anonymous function'],
    ['class Cart { static { ‸x() } }', 'Cart › static initializer'],
    ['function a() {} ‸x()', '(top level)'],
    ['@Component({ template: `<p>{{ ‸x() }}</p>` }) export class Cart {}', 'Cart › (template)'],
    ['@ng.Component({ template: "<p>{{ ‸x() }}</p>" }) class Cart {}', 'Cart › (template)'],
    ['mail({ template: "Dear ‸reader" })', '(top level)'],
  ])('%s is labelled %s', (code, label) => {
    expect(at(code)).toEqual({ name: null, label });
  });
});

test.each([
  ['a.js', 'function View() { return <p>{‸x()}</p> }'],
  ['a.js', 'function View(size: number) { ‸x() }'],
  ['a.ts', 'function View() { return <number>‸x() }'],
  ['a.cjs', 'if (a) return; with (b) {} function View() { ‸x() }'],
])('%s may hold %s', (fileName, code) => {
  expect(at(code, fileName).name).toBe('View');
});
