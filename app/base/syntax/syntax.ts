import type {
  ArrowFunctionExpression,
  CallExpression,
  Class,
  NewExpression,
  Node,
  Function as PlainFunction,
} from '@oxc-project/types';

/** A node of an ESTree syntax tree. Offsets count UTF-16 units, and `end` is exclusive. */
export type SyntaxNode = Node;
export type FunctionNode = PlainFunction | ArrowFunctionExpression;

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

/**
 * Where a node starts, decorators included. In `@Component() export class A {}`, the parser starts
 * both the export and the class after the decorator.
 */
function startOf(node: SyntaxNode): number {
  const declared = ('declaration' in node && node.declaration) || node;
  const decorator = 'decorators' in declared ? declared.decorators?.[0] : undefined;
  return Math.min(node.start, decorator?.start ?? node.start);
}

function childAt(node: SyntaxNode, offset: number): SyntaxNode | undefined {
  const containsOffset = (value: unknown): value is SyntaxNode =>
    isNode(value) && offset < value.end && startOf(value) <= offset;
  for (const value of Object.values(node)) {
    const found = Array.isArray(value) ? value.find(containsOffset) : value;
    if (containsOffset(found)) return found;
  }
  return undefined;
}

/** The nodes that contain an offset, from the program to the innermost node. */
export function pathTo(program: SyntaxNode, offset: number): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let node: SyntaxNode | undefined = program; node; node = childAt(node, offset)) {
    path.push(node);
  }
  return path;
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return Object.values(node).flat().filter(isNode);
}

/** A node and everything inside it, each node before its children. */
export function descendantsOf(root: SyntaxNode): SyntaxNode[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.push(child);
  }
  return nodes;
}

export function isFunction(node: SyntaxNode | null | undefined): node is FunctionNode {
  const type = node?.type;
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression'
  );
}

export function isClass(node: SyntaxNode | null | undefined): node is Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isCall(node: SyntaxNode | undefined): node is CallExpression | NewExpression {
  return node?.type === 'CallExpression' || node?.type === 'NewExpression';
}
