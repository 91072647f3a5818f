import {
  descendantsOf,
  isCall,
  isFunction,
  pathTo,
  type SyntaxNode,
} from '../../base/syntax/syntax';
import { onlyText, testsForDevelopment, textOfExpression, valuesAssignedTo } from './message-text';

// Finds the full message where an error is made. A `path` is the nodes that lead from a source's
// program to a frame's position.

/** An error's number, and its name in Angular's `RuntimeErrorCode` where the sources have that. */
export interface ErrorNumber {
  readonly value: number;
  readonly name?: string;
}

function isNumber(node: SyntaxNode, number: ErrorNumber): boolean {
  // Angular makes a code negative if the error has a guide.
  if (node.type === 'UnaryExpression') return isNumber(node.argument, number);
  if (node.type === 'MemberExpression')
    return node.property.type === 'Identifier' && node.property.name === number.name;
  return node.type === 'Literal' && node.value === number.value;
}

/** A minifier that removes the braces around one statement may map that statement to them. */
export function innermostStatement(path: readonly SyntaxNode[]): SyntaxNode | undefined {
  const node = path.findLast(
    ({ type }) => type.endsWith('Statement') || type === 'VariableDeclaration',
  );
  return node?.type === 'BlockStatement' && node.body.length === 1 ? node.body[0] : node;
}

/** Also for a variable, if the function around it gives it only one text. */
function textOfArgument(argument: SyntaxNode, program: SyntaxNode): string | null {
  const scope = pathTo(program, argument.start).findLast(isFunction);
  if (argument.type !== 'Identifier' || !scope) return textOfExpression(argument);
  return onlyText(valuesAssignedTo(argument.name, scope).map((value) => textOfExpression(value)));
}

/**
 * The texts that stand beside the error's number in `root`: Redux's `isProduction ? format(7) :
 * 'text'`, or Angular's `new RuntimeError(-201, ngDevMode && 'text')`.
 */
export function messagesBesideNumber(
  number: ErrorNumber,
  root: SyntaxNode,
  program: SyntaxNode,
): string[] {
  const passesNumber = (node: SyntaxNode): boolean =>
    isCall(node) && node.arguments.some((argument) => isNumber(argument, number));
  const texts = descendantsOf(root).flatMap((node) => {
    if (node.type === 'ConditionalExpression')
      return passesNumber(node.consequent) || passesNumber(node.alternate)
        ? [textOfExpression(node)]
        : [];
    if (!isCall(node) || node.callee.type !== 'Identifier') return [];
    if (!node.callee.name.includes('RuntimeError') || !passesNumber(node)) return [];
    return node.arguments.map((argument) => textOfArgument(argument, program));
  });
  return [...new Set(texts.flatMap((text) => text || []))];
}

function errorMessagesIn(root: SyntaxNode): (string | null)[] {
  return descendantsOf(root).map((node) => {
    const isError =
      isCall(node) && node.callee.type === 'Identifier' && node.callee.name.endsWith('Error');
    return isError && node.arguments[0] ? textOfExpression(node.arguments[0]) : null;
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
  // A choice of messages has a number, and `messagesBesideNumber` found that it is another one.
  const hasNumber = descendantsOf(statement).some(
    (node) => node.type === 'ConditionalExpression' && testsForDevelopment(node.test),
  );
  const text = hasNumber ? null : onlyText(errorMessagesIn(statement));
  // A helper that throws for every code has only the short message.
  return text && !/minified/i.test(text) ? text : null;
}
