import type { Destination, MappingPath } from '../../artifacts/lookup/follow-chain';
import type { SourceParser } from '../../base/syntax/source-parser';
import {
  child,
  children,
  isCall,
  isClass,
  isFunction,
  type SyntaxNode,
} from '../../base/syntax/syntax';
import { plainName, receiverOf } from './bound-name';
import { anonymous, type FunctionName, isRealName, named, TOP_LEVEL } from './function-name';
import { GeneratedTree } from './generated-tree';
import { loweredMemberName, outsideWrappers } from './lowered-functions';

/** The function has a name in the bundle, and the map does not say what that stands for. */
export const MINIFIED: FunctionName = anonymous(null, 'minified function');

/** Tools name a mapping only where they renamed its token. Closure puts it on the space before. */
function originalOf(
  tree: GeneratedTree,
  token: SyntaxNode | undefined,
  isProperty = false,
): string | null {
  const written = plainName(token);
  if (!token || written === null || token.type === 'Literal') return written;
  const from = tree.file.text[token.start - 1] === ' ' ? token.start - 1 : token.start;
  const mayBeMinified = !isProperty && !isRealName(written);
  return tree.nameIn(from, token.end) ?? (mayBeMinified ? null : written);
}

/** The identifier or key that the value at `path[index]` is stored under. */
function storedUnder(path: readonly SyntaxNode[], index: number): SyntaxNode | undefined {
  const receiver = path[receiverOf(path, index)];
  const target = isFunction(receiver)
    ? undefined
    : (child(receiver, 'id') ?? child(receiver, 'left') ?? child(receiver, 'key'));
  if (target?.type !== 'MemberExpression') return target;
  return target.computed && child(target, 'property')?.type !== 'Literal'
    ? undefined
    : child(target, 'property');
}

/** A minifier that drops a function's name may leave it on its keyword, its `(` or its inlined call. */
function nameLeftNearby(tree: GeneratedTree, index: number): string | null {
  const { path, file } = tree;
  const [node, call] = [path[index], path[index - 1]];
  if (!node) return null;
  const headEnd = children(node, 'params')[0]?.start ?? child(node, 'body')?.start ?? node.start;
  const inHead = isFunction(node)
    ? tree.nameIn(node.start, Math.min(headEnd, file.text.indexOf('(', node.start) + 1))
    : null;
  if (inHead || !call || child(call, 'callee') !== node) return inHead;
  return tree.nameIn(node.end, children(call, 'arguments')[0]?.start ?? call.end);
}

function nameAt(tree: GeneratedTree, index: number): string | null {
  const { path } = tree;
  if (path[index - 1]?.kind === 'constructor') return nameAt(tree, index - 3);
  const own = originalOf(tree, child(path[index], 'id'));
  const token = storedUnder(path, index);
  const isPrivate = token?.type === 'PrivateIdentifier';
  const isProperty = !isPrivate && path[receiverOf(path, index)]?.type !== 'VariableDeclarator';
  const stored = loweredMemberName(path, index) ?? originalOf(tree, token, isProperty);
  // A class that refers to itself is given a second name, with an underscore.
  const name = (own === `_${stored}` ? stored : own) ?? stored ?? nameLeftNearby(tree, index);
  if (name && isPrivate) return name.replace(/^#?/, '#');
  // For older browsers, esbuild turns the private method `#wrap` into the function `wrap_fn`.
  return name?.replace(/^(\w+)_fn$/, '#$1') ?? null;
}

/** Babel keeps an async function's body as `_name`, or as `_ref` inside a function called at once. */
function nameOfWrapped(tree: GeneratedTree, index: number): string | null {
  const name = nameAt(tree, index);
  if (!/^_(?:ref|callee)\d*$/.test(name ?? '_ref')) return name?.replace(/^_(?=[^_])/, '') ?? null;
  const outer = tree.path.slice(0, index).findLastIndex(isFunction);
  const isCalledAtOnce = outer > 0 && child(tree.path[outer - 1], 'callee') === tree.path[outer];
  return isCalledAtOnce ? nameAt(tree, outer - 1) : null;
}

/** Code from another file, or from above a function's head, was inlined into that function. */
function wasInlinedInto(
  tree: GeneratedTree,
  node: SyntaxNode,
  { source, position }: Destination,
): boolean {
  const head = tree.originalsIn(node.start, (child(node, 'body')?.start ?? node.start) + 1);
  return (
    head.length > 0 &&
    head.every((place) => place.source !== source || place.position.line > position.line)
  );
}

/** The function in the bundle around a position, named by the mapping on its name. */
export function nameFromBundle(parser: SourceParser, route: MappingPath): FunctionName | null {
  const tree = GeneratedTree.at(parser, route);
  if (!tree || !route.destination) return null;
  const { path } = tree;
  const innermost = path.findLastIndex((node) => isFunction(node) || isClass(node));
  const node = path[innermost];
  if (!node) return TOP_LEVEL;
  if (wasInlinedInto(tree, node, route.destination)) return anonymous(null, 'inlined function');

  const index = outsideWrappers(path, innermost);
  const name = index === innermost ? nameAt(tree, index) : nameOfWrapped(tree, index);
  if (name) return named(name);
  const hasName = child(path[index], 'id') ?? storedUnder(path, index);
  if (hasName) return MINIFIED;
  return anonymous(null, isCall(path[index - 1]) ? 'callback' : 'anonymous function');
}
