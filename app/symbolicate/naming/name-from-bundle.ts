import type { Class } from '@oxc-project/types';
import type { Destination, MappingPath } from '../../artifacts/lookup/follow-chain';
import type { SourceParser } from '../../base/syntax/source-parser';
import {
  type FunctionNode,
  isCall,
  isClass,
  isFunction,
  type SyntaxNode,
} from '../../base/syntax/syntax';
import { ownIdOf, plainName, receiverOf } from './bound-name';
import { anonymous, type FunctionName, isRealName, named, TOP_LEVEL } from './function-name';
import { GeneratedTree } from './generated-tree';
import { loweredMemberName, outsideWrappers } from './lowered-functions';

/** For a function that has a minified name in the bundle, whose original the map does not give. */
export const MINIFIED: FunctionName = anonymous(null, 'minified function');

/** The names that Babel makes up for the body of an anonymous async function: `_ref2`, `_callee`. */
const BABEL_PLACEHOLDER = /^_(?:ref|callee)\d*$/;

/**
 * The original name of an identifier or key. Tools give a mapping a name only where they renamed
 * its token, and Closure starts that mapping on the space before the token.
 */
function originalNameOf(
  tree: GeneratedTree,
  token: SyntaxNode | null,
  isProperty = false,
): string | null {
  const written = plainName(token);
  if (!token || written === null || token.type === 'Literal') return written;
  const from = tree.file.text[token.start - 1] === ' ' ? token.start - 1 : token.start;
  const mayBeMinified = !isProperty && !isRealName(written);
  return tree.nameIn(from, token.end) ?? (mayBeMinified ? null : written);
}

/** The `x` of `const x = …`, `x = …` or `{ x: … }`. */
function targetOf(receiver: SyntaxNode | undefined): SyntaxNode | null {
  if (!receiver || isFunction(receiver)) return null;
  if ('id' in receiver) return receiver.id;
  if ('left' in receiver) return receiver.left;
  return 'key' in receiver ? receiver.key : null;
}

/** The identifier or key that the value at `path[index]` is stored under. */
function storedUnder(path: readonly SyntaxNode[], index: number): SyntaxNode | null {
  const target = targetOf(path[receiverOf(path, index)]);
  if (target?.type !== 'MemberExpression') return target;
  return target.computed && target.property.type !== 'Literal' ? null : target.property;
}

/**
 * When a minifier drops a function's name, the map may still have it on the `function` keyword, the
 * `(` of the parameters, or the `(` of the inlined call.
 */
function nameLeftNearby(tree: GeneratedTree, index: number): string | null {
  const { path, file } = tree;
  const [node, call] = [path[index], path[index - 1]];
  if (isFunction(node)) {
    const headEnd = node.params[0]?.start ?? node.body?.start ?? node.start;
    const afterParenthesis = file.text.indexOf('(', node.start) + 1;
    const inHead = tree.nameIn(node.start, Math.min(headEnd, afterParenthesis));
    if (inHead) return inHead;
  }
  if (!isCall(call) || call.callee !== node) return null;
  return tree.nameIn(call.callee.end, call.arguments[0]?.start ?? call.end);
}

function nameAt(tree: GeneratedTree, index: number): string | null {
  const { path } = tree;
  const parent = path[index - 1];
  // A constructor has the name of its class, which is above the method and the class body.
  if (parent?.type === 'MethodDefinition' && parent.kind === 'constructor')
    return nameAt(tree, index - 3);
  const own = originalNameOf(tree, ownIdOf(path[index]));
  const token = storedUnder(path, index);
  const isPrivate = token?.type === 'PrivateIdentifier';
  const isProperty = !isPrivate && path[receiverOf(path, index)]?.type !== 'VariableDeclarator';
  const stored = loweredMemberName(path, index) ?? originalNameOf(tree, token, isProperty);
  // Compilers give a class that refers to itself a second name: `Cart = class _Cart {}`.
  const name = (own === `_${stored}` ? stored : own) ?? stored ?? nameLeftNearby(tree, index);
  if (name && isPrivate) return name.replace(/^#?/, '#');
  // For older browsers, esbuild turns the private method `#wrap` into the function `wrap_fn`.
  return name?.replace(/^(\w+)_fn$/, '#$1') ?? null;
}

/**
 * Babel stores the body of the async function `name` as `_name`. For a function expression it uses
 * `_ref`, inside an immediately invoked function whose result gets the real name.
 */
function nameOfWrapped(tree: GeneratedTree, index: number): string | null {
  const name = nameAt(tree, index);
  if (name !== null && !BABEL_PLACEHOLDER.test(name)) return name.replace(/^_(?=[^_])/, '');
  const outer = tree.path.slice(0, index).findLastIndex(isFunction);
  const call = tree.path[outer - 1];
  const isCalledAtOnce = isCall(call) && call.callee === tree.path[outer];
  return isCalledAtOnce ? nameAt(tree, outer - 1) : null;
}

/** Code was inlined into a function if it comes from another file, or from above that function. */
function wasInlinedInto(
  tree: GeneratedTree,
  node: FunctionNode | Class,
  { source, position }: Destination,
): boolean {
  const head = tree.originalsIn(node.start, (node.body?.start ?? node.start) + 1);
  return (
    head.length > 0 &&
    head.every((place) => place.source !== source || place.position.line > position.line)
  );
}

/** The function in the bundle around a position, named by the mapping on its name. */
export function nameFromBundle(
  parser: SourceParser,
  mappingPath: MappingPath,
): FunctionName | null {
  const tree = GeneratedTree.at(parser, mappingPath);
  if (!tree || !mappingPath.destination) return null;
  const { path } = tree;
  const innermost = path.findLastIndex((node) => isFunction(node) || isClass(node));
  const node = path[innermost];
  if (!isFunction(node) && !isClass(node)) return TOP_LEVEL;
  if (wasInlinedInto(tree, node, mappingPath.destination))
    return anonymous(null, 'inlined function');

  const index = outsideWrappers(path, innermost);
  const name = index === innermost ? nameAt(tree, index) : nameOfWrapped(tree, index);
  if (name) return named(name);
  const hasName = ownIdOf(path[index]) ?? storedUnder(path, index);
  if (hasName) return MINIFIED;
  return anonymous(null, isCall(path[index - 1]) ? 'callback' : 'anonymous function');
}
