import { child, children, isCall, isFunction, type SyntaxNode } from '../../base/syntax/syntax';
import { plainName, receiverOf } from './bound-name';

// What compilers write when they lower classes and async functions for older engines.

function onlyStatement(node: SyntaxNode | undefined): SyntaxNode | undefined {
  const body = child(node, 'body');
  if (body?.type !== 'BlockStatement') return body;
  const statements = children(body, 'body').filter(({ type }) => type !== 'VariableDeclaration');
  return statements.length === 1 ? statements[0] : undefined;
}

/** A generator, or the `switch` over a state that stands for one. */
function isCoroutine(node: SyntaxNode): boolean {
  const statement = onlyStatement(node);
  const inLoop = /^(?:For|While)Statement$/.test(statement?.type ?? '')
    ? onlyStatement(statement)
    : statement;
  return (
    node.generator === true ||
    (inLoop?.type === 'SwitchStatement' && child(inLoop, 'discriminant')?.type !== 'Identifier')
  );
}

/** It does nothing but hand the next function on the path to a helper. */
function onlyForwards(path: readonly SyntaxNode[], index: number): boolean {
  return onlyStatement(path[index])?.type === 'ReturnStatement';
}

function isArgument(path: readonly SyntaxNode[], index: number): boolean {
  const call = path[index - 1];
  return isCall(call) && child(call, 'callee') !== path[index];
}

/**
 * The function or call that stands for the function at `path[index]`, once the layers that a
 * compiler wrapped around an async function or generator are passed.
 */
export function outsideWrappers(path: readonly SyntaxNode[], index: number): number {
  const body = path[index];
  if (!body || !isCoroutine(body) || !isArgument(path, index)) return index;
  let at = index;
  for (let layers = 0; layers < 2 && isArgument(path, at); layers++) {
    let call = at;
    while (isArgument(path, call)) call--;
    const stored = path[call - 1]?.type ?? '';
    if (stored === 'VariableDeclarator' || stored === 'AssignmentExpression') return call;
    const outer = path.slice(0, call).findLastIndex(isFunction);
    if (outer === -1 || (!onlyForwards(path, outer) && child(path[outer], 'body') !== path[call]))
      break;
    at = outer;
  }
  return at;
}

function stringOf(node: SyntaxNode | undefined): string | null {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : null;
}

/** In `define(target, "name", value)`, the name. */
function definedName(path: readonly SyntaxNode[], index: number): string | null {
  const [target, name, value] = children(path[index - 1], 'arguments');
  const isOwn = target?.type === 'ThisExpression' || path[index]?.type === 'ObjectExpression';
  return value === path[index] && isOwn ? stringOf(name) : null;
}

/** The name of a lowered member: `{ key: "total", get: ƒ }` or `define(this, "total", ƒ)`. */
export function loweredMemberName(path: readonly SyntaxNode[], index: number): string | null {
  let at = receiverOf(path, index);
  if (isCall(path[at])) return definedName(path, index);
  if (!['value', 'get', 'set'].includes(plainName(child(path[at], 'key')) ?? '')) return null;
  at--;
  const key = children(path[at], 'properties').find(
    (property) => plainName(child(property, 'key')) === 'key',
  );
  return stringOf(child(key, 'value')) ?? definedName(path, at);
}
