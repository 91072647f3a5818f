import { descendantsOf, isCall, isFunction, type SyntaxNode } from '../../base/syntax/syntax';
import { onlyText, testsForDevelopment, textOf, valuesAssignedTo } from './message-text';

// Finds the full message where an error is made. Each function takes the nodes that lead from a
// source's program to a frame's position.

/** Angular makes a code negative if the error has a guide. */
function isNumber(node: SyntaxNode | undefined, code: number): boolean {
  if (node?.type === 'UnaryExpression') return isNumber(node.argument, code);
  return node?.type === 'Literal' && node.value === code;
}

function innermostStatement(path: readonly SyntaxNode[]): SyntaxNode | undefined {
  return path.findLast(({ type }) => type.endsWith('Statement') || type === 'VariableDeclaration');
}

/** Also for a variable, if the function around it gives it only one text. */
function textOfArgument(argument: SyntaxNode, path: readonly SyntaxNode[]): string | null {
  const scope = path.findLast(isFunction);
  if (argument.type !== 'Identifier' || !scope) return textOf(argument);
  return onlyText(valuesAssignedTo(argument.name, scope).map((value) => textOf(value)));
}

/**
 * The text beside the error's number: Redux's `isProduction ? format(7) : 'text'`, or Angular's
 * `new RuntimeError(-201, ngDevMode && 'text')`.
 */
export function messageBesideNumber(path: readonly SyntaxNode[], code: number): string | null {
  const statement = innermostStatement(path);
  const passesCode = (node: SyntaxNode): boolean =>
    isCall(node) && node.arguments.some((argument) => isNumber(argument, code));
  const texts = (statement ? descendantsOf(statement) : []).flatMap((node) => {
    if (node.type === 'ConditionalExpression')
      return passesCode(node.consequent) || passesCode(node.alternate) ? [textOf(node)] : [];
    const isRuntimeError =
      isCall(node) &&
      node.callee.type === 'Identifier' &&
      node.callee.name.includes('RuntimeError');
    if (!isRuntimeError || !passesCode(node)) return [];
    return node.arguments.map((argument) => textOfArgument(argument, path));
  });
  return onlyText(texts);
}

function errorMessagesIn(root: SyntaxNode): (string | null)[] {
  return descendantsOf(root).map((node) => {
    const isError =
      isCall(node) && node.callee.type === 'Identifier' && node.callee.name.endsWith('Error');
    return isError && node.arguments[0] ? textOf(node.arguments[0]) : null;
  });
}

/** The text in the other branch of Svelte's `if (DEV) { … } else { throw new Error(link) }`. */
export function messageInDevelopmentBranch(
  path: readonly SyntaxNode[],
  link: string,
): string | null {
  const branching = path.findLast((node) => node.type === 'IfStatement');
  if (!branching?.alternate || !testsForDevelopment(branching.test)) return null;
  if (!errorMessagesIn(branching.alternate).includes(link)) return null;
  const text = onlyText(errorMessagesIn(branching.consequent));
  // The first line is the error's code, and the last is the link.
  const lines = text?.split('\n').filter((line) => !link.endsWith(line));
  return lines?.join('\n') ?? null;
}

/**
 * The text of a plain `throw new Error('text')`. A library's own build puts the number in, so its
 * original source has none.
 */
export function thrownMessage(path: readonly SyntaxNode[]): string | null {
  const statement = innermostStatement(path);
  if (statement?.type !== 'ThrowStatement') return null;
  // A choice of messages has a number, and `messageBesideNumber` found that it is another one.
  const hasNumber = descendantsOf(statement).some(
    (node) => node.type === 'ConditionalExpression' && testsForDevelopment(node.test),
  );
  return hasNumber ? null : onlyText(errorMessagesIn(statement));
}
