import type { Class } from '@oxc-project/types';
import {
  type FunctionNode,
  isClass,
  isFunction,
  pathTo,
  type SyntaxNode,
} from '../base/syntax/syntax';

// Finds the function that starts at an offset of a source. A crash needs the one around it instead.

/** The function that a method, property or variable holds, if the offset is on its name. */
function valueAfter(node: SyntaxNode, offset: number): FunctionNode | null {
  const value = 'key' in node && 'value' in node ? node.value : 'init' in node ? node.init : null;
  return isFunction(value) && offset < value.start ? value : null;
}

/**
 * The function or class whose head holds an offset: from `export` or its name, through its
 * parameters, to the `{` of its body.
 */
export function functionStartingAt(
  program: SyntaxNode,
  offset: number,
): FunctionNode | Class | null {
  const path = pathTo(program, offset);
  const innermost = path.at(-1);
  const exported = innermost && 'declaration' in innermost ? innermost.declaration : null;
  if (isFunction(exported) || isClass(exported)) return exported;

  for (const node of path.toReversed()) {
    if (node.type === 'Decorator') return null;
    if (isFunction(node) || isClass(node)) {
      const { body } = node;
      const hasBrace = body?.type === 'BlockStatement' || body?.type === 'ClassBody';
      return body && offset < body.start + Number(hasBrace) ? node : null;
    }
    const value = valueAfter(node, offset);
    if (value) return value;
  }
  return null;
}

/** The async function around an offset, whose body a compiler has turned into a generator. */
export function asyncFunctionAround(program: SyntaxNode, offset: number): FunctionNode | null {
  return (
    pathTo(program, offset)
      .filter(isFunction)
      .findLast((node) => node.async) ?? null
  );
}

/** The function whose body holds an offset, if it is an arrow function with no parameters. */
export function bareArrowAround(program: SyntaxNode, offset: number): FunctionNode | null {
  const around = pathTo(program, offset)
    .filter(isFunction)
    .findLast(({ body }) => body && body.start <= offset);
  return around?.type === 'ArrowFunctionExpression' && around.params.length === 0 ? around : null;
}

export interface ClassFields {
  readonly owner: Class;
  readonly isStatic: boolean;
  /** The offset of the first of them. */
  readonly start: number;
}

function isField({ type }: SyntaxNode): boolean {
  return type === 'PropertyDefinition' || type === 'AccessorProperty' || type === 'StaticBlock';
}

function isStaticField(node: SyntaxNode): boolean {
  return node.type === 'StaticBlock' || ('static' in node && node.static);
}

/** The instance or static fields of a class, given an offset in one of them or in its head. */
export function classFieldsAt(program: SyntaxNode, offset: number): ClassFields | null {
  const path = pathTo(program, offset);
  const started = functionStartingAt(program, offset);
  const owner = isClass(started) ? started : path.findLast(isClass);
  if (!owner) return null;
  const fields = owner.body.body.filter(isField);
  const field = fields.find((each) => path.includes(each));
  if (!field && owner !== started) return null;
  const isStatic = field !== undefined && isStaticField(field);
  const first = fields.find((each) => isStaticField(each) === isStatic);
  return { owner, isStatic, start: (first ?? owner).start };
}

/** Where V8 would record the function if the source ran as it is. */
export function recordedOffsetOf(node: FunctionNode | Class, text: string): number {
  if (isClass(node) || node.type === 'ArrowFunctionExpression') return node.start;
  return text.indexOf('(', node.typeParameters?.end ?? node.id?.end ?? node.start);
}
