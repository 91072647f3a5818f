import { child, isClass, type SyntaxNode } from '../../base/syntax/syntax';

// The name that a function or class gets from the place where it stands.

/** Nodes that hand a value on unchanged, or as one of their choices. */
const PASSES_VALUE_ON = new Set([
  'ParenthesizedExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'JSXExpressionContainer',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
]);

/** The index of the node that receives the value at `path[index]`. */
export function receiverOf(path: readonly SyntaxNode[], index: number): number {
  let receiver = index - 1;
  while (PASSES_VALUE_ON.has(path[receiver]?.type ?? '')) receiver--;
  return receiver;
}

export function plainName(node: SyntaxNode | undefined): string | null {
  switch (node?.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return String(node.name);
    case 'PrivateIdentifier':
      return `#${node.name}`;
    case 'Literal':
      return String(node.value);
    default:
      return null;
  }
}

/** `a.b.c` for a chain of property reads, less the parts that say nothing. */
export function dottedName(node: SyntaxNode | undefined): string | null {
  if (!node) return null;
  if (PASSES_VALUE_ON.has(node.type)) return dottedName(child(node, 'expression'));
  if (node.type !== 'MemberExpression') return plainName(node);
  const property = keyName(node, 'property');
  const owner = dottedName(child(node, 'object'));
  if (property === 'prototype') return owner;
  return qualify(owner === 'exports' || owner === 'module.exports' ? null : owner, property);
}

function keyName(node: SyntaxNode, field: 'key' | 'property'): string | null {
  const key = child(node, field);
  if (!node.computed || key?.type === 'Literal') return plainName(key);
  return `[${dottedName(key) ?? '…'}]`;
}

function qualify(owner: string | null, name: string | null): string | null {
  return owner && name ? `${owner}.${name}` : name;
}

function memberName(path: readonly SyntaxNode[], index: number): string | null {
  const member = path[index];
  if (!member) return null;
  const ownerIndex = path[index - 1]?.type === 'ClassBody' ? index - 2 : index - 1;
  const owner = nameOf(path, ownerIndex);
  if (member.kind === 'constructor') return owner;
  return qualify(
    owner === 'default' || owner === 'module.exports' ? null : owner,
    keyName(member, 'key'),
  );
}

/** The name of the function, class or object at `path[index]`. Null where it has none. */
export function nameOf(path: readonly SyntaxNode[], index: number): string | null {
  const ownName = plainName(child(path[index], 'id'));
  if (ownName) return ownName;

  const at = receiverOf(path, index);
  const receiver = path[at];
  switch (receiver?.type) {
    case 'VariableDeclarator':
      return plainName(child(receiver, 'id'));
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return dottedName(child(receiver, 'left'));
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return child(receiver, 'key') === path[at + 1] ? null : memberName(path, at);
    case 'JSXAttribute':
      return plainName(child(receiver, 'name'));
    case 'ExportDefaultDeclaration':
      return 'default';
    default:
      return null;
  }
}

/** The name of the nearest class around `path[index]`. */
export function classNameAround(path: readonly SyntaxNode[], index: number): string | null {
  return nameOf(path, path.slice(0, index + 1).findLastIndex(isClass));
}
