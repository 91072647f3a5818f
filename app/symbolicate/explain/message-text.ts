import { descendantsOf, isFunction, type SyntaxNode } from '../../base/syntax/syntax';
import { UNKNOWN_VALUE } from './error-code';

// Reads the text that an expression in a library's source would give in a development build. The
// source is only parsed, and never run.

/** The values of the parameters that are known, by name. */
export type KnownValues = ReadonlyMap<string, string>;

const DEVELOPMENT_FLAG = /^(?:ngDevMode|NODE_ENV|__DEV__|DEV)$/;

export function testsForDevelopment(test: SyntaxNode): boolean {
  return descendantsOf(test).some(
    (node) => node.type === 'Identifier' && DEVELOPMENT_FLAG.test(node.name),
  );
}

/** Skips parentheses and TypeScript's `as`. */
export function unwrapped(node: SyntaxNode): SyntaxNode {
  const isWrapper = node.type === 'ParenthesizedExpression' || node.type === 'TSAsExpression';
  return isWrapper ? unwrapped(node.expression) : node;
}

/** The one distinct text among these, or null if there is none or they differ. */
export function onlyText(texts: readonly (string | null)[]): string | null {
  const [text = null, ...others] = new Set(texts.filter(Boolean));
  return others.length === 0 ? text : null;
}

/** Every value that the code in `scope` gives to a variable with `=`. */
export function valuesAssignedTo(name: string, scope: SyntaxNode): SyntaxNode[] {
  const isVariable = (node: SyntaxNode): boolean =>
    node.type === 'Identifier' && node.name === name;
  return descendantsOf(scope).flatMap((node) => {
    if (node.type === 'VariableDeclarator' && isVariable(node.id)) return node.init ?? [];
    const isAssignment = node.type === 'AssignmentExpression' && node.operator === '=';
    return isAssignment && isVariable(node.left) ? node.right : [];
  });
}

/** `key`, or `key.toString()`. */
function knownValueOf(node: SyntaxNode, values: KnownValues): string | undefined {
  if (node.type === 'Identifier') return values.get(node.name);
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property } = node.callee;
  const isToString = property.type === 'Identifier' && property.name === 'toString';
  return isToString ? knownValueOf(object, values) : undefined;
}

/** Null if the expression holds no text of its own. */
export function textOfExpression(
  expression: SyntaxNode,
  values: KnownValues = new Map(),
): string | null {
  const node = unwrapped(expression);
  const textOfPart = (part: SyntaxNode | undefined): string =>
    part ? (textOfExpression(part, values) ?? knownValueOf(part, values) ?? UNKNOWN_VALUE) : '';
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? node.value : null;
    case 'TemplateLiteral':
      return node.quasis
        .map(
          ({ value }, index) => (value.cooked ?? value.raw) + textOfPart(node.expressions[index]),
        )
        .join('');
    case 'BinaryExpression': {
      if (node.operator !== '+') return null;
      const [left, right] = [textOfPart(node.left), textOfPart(node.right)];
      return left === UNKNOWN_VALUE && right === UNKNOWN_VALUE ? null : left + right;
    }
    case 'LogicalExpression':
      return testsForDevelopment(node.left) ? textOfExpression(node.right, values) : null;
    case 'ConditionalExpression':
      if (!testsForDevelopment(node.test)) return null;
      return onlyText([
        textOfExpression(node.consequent, values),
        textOfExpression(node.alternate, values),
      ]);
    default:
      return null;
  }
}

/** Immer prints `'a','b'`, and MobX prints `a,b`. A comma inside a value makes them ambiguous. */
function splitArguments(printed: string | undefined, count: number): string[] {
  if (printed === undefined) return [];
  const isQuoted = printed.startsWith("'") && printed.endsWith("'");
  const text = isQuoted ? printed.slice(1, -1) : printed;
  const parts = count === 1 ? [text] : text.split(isQuoted ? "','" : ',');
  return parts.length === count ? parts : [];
}

/** The text of an entry in a table of errors: a string, or a function that returns one. */
export function textOfEntry(
  entry: SyntaxNode,
  printedArguments: string | undefined,
): string | null {
  if (!isFunction(entry)) return textOfExpression(entry);
  if (!entry.body) return null;
  const printed = splitArguments(printedArguments, entry.params.length);
  const values = new Map<string, string>();
  for (const [index, value] of printed.entries()) {
    const parameter = entry.params[index];
    if (parameter?.type === 'Identifier') values.set(parameter.name, value);
  }
  if (entry.body.type !== 'BlockStatement') return textOfExpression(entry.body, values);
  const returned = descendantsOf(entry.body).map((node) =>
    node.type === 'ReturnStatement' && node.argument
      ? textOfExpression(node.argument, values)
      : null,
  );
  return onlyText(returned);
}
