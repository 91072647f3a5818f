import { isCall, isClass, isFunction, type SyntaxNode } from '../../base/syntax/syntax';

// The name that a function or class gets from what it is assigned to, as in `const total = () =>
// …`.

/** Nodes whose value is one of their children, as in `(f)`, `a ? f : g` and `f as T`. */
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

/**
 * The index of the nearest ancestor that uses the value at `path[index]`, such as an assignment or
 * a call.
 */
export function receiverOf(path: readonly SyntaxNode[], index: number): number {
  let receiver = index - 1;
  while (PASSES_VALUE_ON.has(path[receiver]?.type ?? '')) receiver--;
  return receiver;
}

export function plainName(node: SyntaxNode | null | undefined): string | null {
  switch (node?.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name;
    case 'PrivateIdentifier':
      return `#${node.name}`;
    case 'Literal':
      return String(node.value);
    default:
      return null;
  }
}

/** The identifier that a function or class declares as its own name, if it has one. */
export function ownIdOf(node: SyntaxNode | undefined): SyntaxNode | null {
  return isFunction(node) || isClass(node) ? node.id : null;
}

/** `a.b.c` for a chain of property reads, leaving out `this`, `prototype` and `exports`. */
export function dottedName(node: SyntaxNode | undefined): string | null {
  switch (node?.type) {
    case 'ParenthesizedExpression':
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return dottedName(node.expression);
    case 'MemberExpression': {
      const property = keyName(node.property, node.computed);
      const owner = dottedName(node.object);
      if (property === 'prototype') return owner;
      return qualify(owner === 'exports' || owner === 'module.exports' ? null : owner, property);
    }
    default:
      return plainName(node);
  }
}

function keyName(key: SyntaxNode, isComputed: boolean): string | null {
  if (!isComputed || key.type === 'Literal') return plainName(key);
  return `[${dottedName(key) ?? '…'}]`;
}

function qualify(owner: string | null, name: string | null): string | null {
  return owner && name ? `${owner}.${name}` : name;
}

/** A property of an object, or a method or field of a class. */
type Member = Extract<SyntaxNode, { key: unknown; computed: boolean }>;

/** `Cart.total` for the member `total` of `Cart`. `member` is `path[index]`. */
function memberName(path: readonly SyntaxNode[], index: number, member: Member): string | null {
  const ownerIndex = path[index - 1]?.type === 'ClassBody' ? index - 2 : index - 1;
  const owner = nameOf(path, ownerIndex);
  if (member.type === 'MethodDefinition' && member.kind === 'constructor') return owner;
  return qualify(
    owner === 'default' || owner === 'module.exports' ? null : owner,
    keyName(member.key, member.computed),
  );
}

/** The name of the function, class or object at `path[index]`. Null where it has none. */
export function nameOf(path: readonly SyntaxNode[], index: number): string | null {
  const ownName = plainName(ownIdOf(path[index]));
  if (ownName) return ownName;

  const at = receiverOf(path, index);
  const receiver = path[at];
  switch (receiver?.type) {
    case 'VariableDeclarator':
      return plainName(receiver.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return dottedName(receiver.left);
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return receiver.key === path[at + 1] ? null : memberName(path, at, receiver);
    case 'JSXAttribute':
      return plainName(receiver.name);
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

/** The `/cart` of `app.get('/cart', () => …)`. */
export function stringPassedWith(call: SyntaxNode | undefined): string | null {
  const first = isCall(call) ? call.arguments[0] : undefined;
  return first?.type === 'Literal' && typeof first.value === 'string' ? first.value : null;
}
