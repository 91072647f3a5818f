import type { ForStatement, WhileStatement } from '@oxc-project/types';
import { type FunctionNode, isCall, isFunction, type SyntaxNode } from '../../base/syntax/syntax';
import { plainName, receiverOf } from './bound-name';

// Recognises the code that compilers generate for classes and async functions in older engines.

/** Babel and TypeScript wrap the body of an async function in up to this many functions. */
const MAX_WRAPPER_LAYERS = 2;

/** The body's single statement or expression, not counting variable declarations. */
function onlyStatement({ body }: FunctionNode | ForStatement | WhileStatement): SyntaxNode | null {
  if (body?.type !== 'BlockStatement') return body;
  const [only = null, other] = body.body.filter(({ type }) => type !== 'VariableDeclaration');
  return other ? null : only;
}

/** A generator, or a function compiled from one into `switch (context.label) {…}`. */
function isCoroutine(node: SyntaxNode | undefined): boolean {
  if (!isFunction(node)) return false;
  if (node.generator) return true;
  const statement = onlyStatement(node);
  const isLoop = statement?.type === 'ForStatement' || statement?.type === 'WhileStatement';
  const inner = isLoop ? onlyStatement(statement) : statement;
  return inner?.type === 'SwitchStatement' && inner.discriminant.type !== 'Identifier';
}

/** Whether a function only returns a value, as in `function () { return call }` or `() => call`. */
function onlyReturns(node: SyntaxNode | undefined, call: SyntaxNode | undefined): boolean {
  if (!isFunction(node)) return false;
  return node.body === call || onlyStatement(node)?.type === 'ReturnStatement';
}

function isArgument(path: readonly SyntaxNode[], index: number): boolean {
  const call = path[index - 1];
  return isCall(call) && call.callee !== path[index];
}

/**
 * A compiler turns `async function load() {…}` into something like `function load() { return
 * helper(function* () {…}) }`. Given the index of the inner function, returns the index of the
 * function or call that has the original name. Any other index is returned unchanged.
 */
export function outsideWrappers(path: readonly SyntaxNode[], index: number): number {
  if (!isCoroutine(path[index]) || !isArgument(path, index)) return index;
  let at = index;
  for (let layers = 0; layers < MAX_WRAPPER_LAYERS && isArgument(path, at); layers++) {
    let call = at;
    while (isArgument(path, call)) call--;
    const stored = path[call - 1]?.type ?? '';
    if (stored === 'VariableDeclarator' || stored === 'AssignmentExpression') return call;
    const outer = path.slice(0, call).findLastIndex(isFunction);
    if (!onlyReturns(path[outer], path[call])) break;
    at = outer;
  }
  return at;
}

function stringOf(node: SyntaxNode | undefined): string | null {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : null;
}

/** In `define(target, "name", value)`, the name. */
function definedName(path: readonly SyntaxNode[], index: number): string | null {
  const call = path[index - 1];
  if (!isCall(call)) return null;
  const [target, name, value] = call.arguments;
  const isOwn = target?.type === 'ThisExpression' || path[index]?.type === 'ObjectExpression';
  return value === path[index] && isOwn ? stringOf(name) : null;
}

/** The name of a lowered member: `{ key: "total", get: ƒ }` or `define(this, "total", ƒ)`. */
export function loweredMemberName(path: readonly SyntaxNode[], index: number): string | null {
  const at = receiverOf(path, index);
  const [descriptor, receiver] = [path[at - 1], path[at]];
  if (isCall(receiver)) return definedName(path, index);
  if (receiver?.type !== 'Property' || descriptor?.type !== 'ObjectExpression') return null;
  if (!['value', 'get', 'set'].includes(plainName(receiver.key) ?? '')) return null;
  const key = descriptor.properties
    .filter((property) => property.type === 'Property')
    .find((property) => plainName(property.key) === 'key');
  return stringOf(key?.value) ?? definedName(path, at - 1);
}
