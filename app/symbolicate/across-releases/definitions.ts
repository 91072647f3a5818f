import { lazy } from '../../base/support/lazy';
import { childrenOf, isFunction, type SyntaxNode } from '../../base/syntax/syntax';
import { classNameAround, nameOf, receiverOf, stringPassedWith } from '../naming/bound-name';
import { roleOf, wrapperName } from '../naming/enclosing-function';
import { TOP_LEVEL } from '../naming/function-name';

/** A function, a class's field or static block, or a statement outside any function. */
export interface Definition {
  /** With the functions around it, as in `Cart.total › map callback`. Several may share one. */
  readonly name: string;
  /** The last part of `name` is its own name, and not a description. */
  readonly isNamed: boolean;
  readonly isFunction: boolean;
  /** Offsets in the source. They include a method's key, and `export`. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** Equal for code that differs only in comments, layout, quotes or its own name. */
  readonly fingerprint: () => string;
}

export const NAME_SEPARATOR = ' › ';
const LAYOUT_FIELDS = new Set(['start', 'end', 'range', 'raw']);
const DECLARATIONS = new Set([
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'VariableDeclaration',
  'VariableDeclarator',
  'MethodDefinition',
  'PropertyDefinition',
  'Property',
]);

function withoutLayout(this: SyntaxNode, key: string, value: unknown): unknown {
  if (LAYOUT_FIELDS.has(key)) return undefined;
  // JSX drops the white space around a line break.
  if (this.type === 'JSXText' && key === 'value') return String(value).replace(/\s*\n\s*/g, '\n');
  return value;
}

function fingerprintOf(node: SyntaxNode): string {
  return JSON.stringify(isFunction(node) ? { ...node, id: null } : node, withoutLayout);
}

/** The node that declares the function at the end of a path: `total() {}` or `const f = () => 1`. */
function declarationOf(path: readonly SyntaxNode[]): SyntaxNode | undefined {
  const declaresOne = (node: SyntaxNode | undefined): boolean =>
    !!node &&
    DECLARATIONS.has(node.type) &&
    !('declarations' in node && node.declarations.length > 1);
  let index = path.length - 1;
  while (declaresOne(path[index - 1])) index--;
  return path[index];
}

/** `get callback '/cart'`, or `Row (memo callback)` for `const Row = memo(() => …)`. */
function describeAnonymous(path: readonly SyntaxNode[], index: number): string {
  const text = stringPassedWith(path[receiverOf(path, index)]);
  const role = roleOf(path, index) + (text === null ? '' : ` '${text}'`);
  const wrapper = wrapperName(path, index);
  return wrapper ? `${wrapper} (${role})` : role;
}

/** Null if the node at the end of the path is not a definition. */
function ownNameOf(path: readonly SyntaxNode[]): Pick<Definition, 'name' | 'isNamed'> | null {
  const index = path.length - 1;
  const [parent, node] = [path[index - 1], path[index]];
  if (isFunction(node)) {
    const name = nameOf(path, index);
    if (name === null) return { name: describeAnonymous(path, index), isNamed: false };
    // A getter and a setter have one name.
    const isSetter = !!parent && 'kind' in parent && parent.kind === 'set';
    return { name: isSetter ? `set ${name}` : name, isNamed: true };
  }
  if (parent?.type === 'Program') return { name: TOP_LEVEL.label, isNamed: false };
  if (parent?.type !== 'ClassBody' || node?.type === 'MethodDefinition') return null;
  return { name: `${classNameAround(path, index) ?? 'class'} initializer`, isNamed: false };
}

/** Every definition of a parsed source, each before those inside it. */
export function definitionsOf(program: SyntaxNode, source: string): Definition[] {
  const found: Definition[] = [];
  const path: SyntaxNode[] = [];
  // A long chain of `+` nests too deeply for recursion.
  const waiting = [{ node: program, depth: 0, around: '' }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth, around } = next;
    path.length = depth;
    path.push(node);
    const own = ownNameOf(path);
    const name = around + (own?.name ?? '');
    if (own) {
      const { start, end } = (isFunction(node) && declarationOf(path)) || node;
      const fingerprint = lazy(() => fingerprintOf(node));
      const text = source.slice(start, end);
      found.push({ ...own, name, isFunction: isFunction(node), start, end, text, fingerprint });
    }
    const inside = isFunction(node) ? name + NAME_SEPARATOR : around;
    for (const child of childrenOf(node).reverse())
      waiting.push({ node: child, depth: depth + 1, around: inside });
  }
  return found;
}

/** The innermost definition around an offset. */
export function definitionAt(all: readonly Definition[], offset: number): Definition | undefined {
  return all.findLast(({ start, end }) => start <= offset && offset < end);
}
