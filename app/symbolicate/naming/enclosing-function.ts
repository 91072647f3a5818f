import {
  child,
  isCall,
  isClass,
  isFunction,
  pathTo,
  type SyntaxNode,
} from '../../base/syntax/syntax';
import { classNameAround, dottedName, nameOf, receiverOf } from './bound-name';
import { anonymous, type FunctionName, named, TEMPLATE, TOP_LEVEL } from './function-name';
import { isInInlineTemplate } from './inline-template';

/**
 * A function's head counts as inside it: compilers map the wrappers they write to `export`,
 * `async` or a method's key, and engines put an implicit constructor at `class`.
 */
function enterHead(path: SyntaxNode[], offset: number): SyntaxNode[] {
  const exported = child(path.at(-1), 'declaration');
  if (exported && (isFunction(exported) || isClass(exported))) return [...path, exported];

  for (const index of [path.length - 1, path.length - 2]) {
    const member = path[index];
    const value = child(member, 'value');
    const isMethod =
      member?.type === 'MethodDefinition' ||
      member?.method ||
      member?.kind === 'get' ||
      member?.kind === 'set';
    if (isMethod && value && !member.computed && offset < value.start) {
      return [...path.slice(0, index + 1), value];
    }
  }
  return path;
}

function isInClassHead(path: readonly SyntaxNode[], index: number): boolean {
  const inner = path[index + 1];
  return isClass(path[index]) && (!inner || inner === child(path[index], 'id'));
}

/** A field's decorators and computed key run where its class is defined. */
function isInFieldValue(path: readonly SyntaxNode[], index: number): boolean {
  const [node, inner] = [path[index], path[index + 1]];
  if (node?.type !== 'PropertyDefinition' && node?.type !== 'AccessorProperty') return false;
  return inner?.type !== 'Decorator' && !(node.computed && inner === child(node, 'key'));
}

function roleOf(path: readonly SyntaxNode[], index: number): string {
  const at = receiverOf(path, index);
  const receiver = path[at];
  const callee = child(receiver, 'callee');
  if (isCall(receiver) && callee !== path[at + 1]) {
    const called = dottedName(
      callee?.type === 'ChainExpression' ? child(callee, 'expression') : callee,
    );
    return called ? `${called.split('.').at(-1)} callback` : 'callback';
  }
  const isReturned =
    receiver?.type === 'ReturnStatement' || child(receiver, 'body') === path[at + 1];
  return isReturned ? 'returned function' : 'anonymous function';
}

/** The variable that takes the result of the call around a function: `const f = memo(() => …)`. */
function wrapperName(path: readonly SyntaxNode[], index: number): string | null {
  const at = receiverOf(path, index);
  return isCall(path[at]) ? nameOf(path, at) : null;
}

function describeFunction(path: readonly SyntaxNode[], index: number): FunctionName {
  const name = nameOf(path, index);
  if (name) return named(name);
  const outer = describe(path.slice(0, index + 1), index - 1);
  return anonymous(
    outer === TOP_LEVEL ? wrapperName(path, index) : outer.label,
    roleOf(path, index),
  );
}

function describe(path: readonly SyntaxNode[], from: number): FunctionName {
  for (let index = from; index >= 0; index--) {
    const node = path[index];
    if (isFunction(node)) return describeFunction(path, index);
    const isField = isInFieldValue(path, index);
    if (node?.type === 'StaticBlock' || (isField && node?.static)) {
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
  const path = enterHead(pathTo(program, offset), offset);
  if (!isInInlineTemplate(path)) return describe(path, path.length - 1);
  return anonymous(classNameAround(path, path.length - 1), TEMPLATE.label);
}
