import type { MethodDefinition, ObjectMethodProperty } from '@oxc-project/types';
import { isCall, isClass, isFunction, pathTo, type SyntaxNode } from '../../base/syntax/syntax';
import { classNameAround, dottedName, nameOf, receiverOf } from './bound-name';
import { anonymous, type FunctionName, named, TEMPLATE, TOP_LEVEL } from './function-name';
import { isInInlineTemplate } from './inline-template';

function isMethod(node: SyntaxNode | undefined): node is MethodDefinition | ObjectMethodProperty {
  if (node?.type === 'Property') return node.method || node.kind !== 'init';
  return node?.type === 'MethodDefinition';
}

/**
 * Extends a path that ends just before a function or class, on `export`, `async` or a method's key,
 * into that function or class. Compilers map the wrappers that they generate to those tokens, and
 * engines report an implicit constructor at `class`.
 */
function extendIntoFunction(path: SyntaxNode[], offset: number): SyntaxNode[] {
  const innermost = path.at(-1);
  const exported = innermost && 'declaration' in innermost ? innermost.declaration : null;
  if (isFunction(exported) || isClass(exported)) return [...path, exported];

  for (const index of [path.length - 1, path.length - 2]) {
    const member = path[index];
    if (isMethod(member) && !member.computed && offset < member.value.start) {
      return [...path.slice(0, index + 1), member.value];
    }
  }
  return path;
}

function isInClassHead(path: readonly SyntaxNode[], index: number): boolean {
  const [node, inner] = [path[index], path[index + 1]];
  return isClass(node) && (!inner || inner === node.id);
}

/** False for a field's decorators and computed key, which run where the class is defined. */
function isInFieldValue(path: readonly SyntaxNode[], index: number): boolean {
  const [node, inner] = [path[index], path[index + 1]];
  if (node?.type !== 'PropertyDefinition' && node?.type !== 'AccessorProperty') return false;
  return inner?.type !== 'Decorator' && !(node.computed && inner === node.key);
}

/** Describes an anonymous function by how it is used, such as `map callback`. */
export function roleOf(path: readonly SyntaxNode[], index: number): string {
  const at = receiverOf(path, index);
  const receiver = path[at];
  if (isCall(receiver) && receiver.callee !== path[at + 1]) {
    const { callee } = receiver;
    const called = dottedName(callee.type === 'ChainExpression' ? callee.expression : callee);
    return called ? `${called.split('.').at(-1)} callback` : 'callback';
  }
  const isReturned =
    receiver?.type === 'ReturnStatement' ||
    (receiver?.type === 'ArrowFunctionExpression' && receiver.body === path[at + 1]);
  return isReturned ? 'returned function' : 'anonymous function';
}

/** The variable that takes the result of the call around a function: `const f = memo(() => …)`. */
export function wrapperName(path: readonly SyntaxNode[], index: number): string | null {
  const at = receiverOf(path, index);
  return isCall(path[at]) ? nameOf(path, at) : null;
}

function describeFunction(path: readonly SyntaxNode[], index: number): FunctionName {
  const name = nameOf(path, index);
  if (name) return named(name);
  const outer = describeEnclosing(path.slice(0, index + 1), index - 1);
  return anonymous(
    outer === TOP_LEVEL ? wrapperName(path, index) : outer.label,
    roleOf(path, index),
  );
}

function describeEnclosing(path: readonly SyntaxNode[], from: number): FunctionName {
  for (let index = from; index >= 0; index--) {
    const node = path[index];
    if (isFunction(node)) return describeFunction(path, index);
    const isField = isInFieldValue(path, index);
    if (node?.type === 'StaticBlock' || (isField && node && 'static' in node && node.static)) {
      return anonymous(classNameAround(path, index), 'static initializer');
    }
    if (isField || isInClassHead(path, index)) {
      const name = classNameAround(path, index);
      return { name, label: name ?? 'anonymous class' };
    }
  }
  return TOP_LEVEL;
}

/** The function that runs the code at an offset of a parsed source. */
export function enclosingFunction(program: SyntaxNode, offset: number): FunctionName {
  const path = extendIntoFunction(pathTo(program, offset), offset);
  if (!isInInlineTemplate(path)) return describeEnclosing(path, path.length - 1);
  return anonymous(classNameAround(path, path.length - 1), TEMPLATE.label);
}
