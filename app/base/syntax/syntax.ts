/** A node of an ESTree syntax tree. Offsets count UTF-16 units, and `end` is exclusive. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

function isNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

export function child(node: SyntaxNode | undefined, field: string): SyntaxNode | undefined {
  const value = node?.[field];
  return isNode(value) ? value : undefined;
}

export function children(node: SyntaxNode | undefined, field: string): SyntaxNode[] {
  const value = node?.[field];
  return Array.isArray(value) ? value.filter(isNode) : [];
}

/** The decorators of `@Component() export class` stand before the start of both nodes. */
function startOf(node: SyntaxNode): number {
  const [decorator] = children(child(node, 'declaration') ?? node, 'decorators');
  return Math.min(node.start, decorator?.start ?? node.start);
}

function childAt(node: SyntaxNode, offset: number): SyntaxNode | undefined {
  const holds = (value: unknown): value is SyntaxNode =>
    isNode(value) && offset < value.end && startOf(value) <= offset;
  for (const value of Object.values(node)) {
    const found = Array.isArray(value) ? value.find(holds) : value;
    if (holds(found)) return found;
  }
  return undefined;
}

/** The nodes that hold an offset, from the program inwards. */
export function pathTo(program: SyntaxNode, offset: number): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  for (let node: SyntaxNode | undefined = program; node; node = childAt(node, offset)) {
    path.push(node);
  }
  return path;
}

export function isFunction(node: SyntaxNode | undefined): boolean {
  const type = node?.type;
  return (
    type === 'FunctionDeclaration' ||
    type === 'FunctionExpression' ||
    type === 'ArrowFunctionExpression'
  );
}

export function isClass(node: SyntaxNode | undefined): boolean {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

export function isCall(node: SyntaxNode | undefined): boolean {
  return node?.type === 'CallExpression' || node?.type === 'NewExpression';
}
