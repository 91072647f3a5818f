import { descendantsOf, isFunction, type SyntaxNode } from '../../base/syntax/syntax';
import { unwrapped, valuesAssignedTo } from './message-text';

// Immer and MobX throw every error from one function, whose development build finds the message in
// a table: `function die(error) { if (__DEV__) { const e = errors[error]; … } throw … }`.

const MAX_ALIASES = 4;

/** The name of the table that a function indexes with its first parameter. */
function tableNameIn(thrower: SyntaxNode): string | undefined {
  const code = isFunction(thrower) ? thrower.params[0] : undefined;
  if (code?.type !== 'Identifier') return undefined;
  for (const node of descendantsOf(thrower)) {
    if (node.type !== 'MemberExpression' || !node.computed) continue;
    const { object, property } = node;
    const isByCode = property.type === 'Identifier' && property.name === code.name;
    if (isByCode && object.type === 'Identifier') return object.name;
  }
  return undefined;
}

function topLevelValues(name: string, program: SyntaxNode): SyntaxNode[] {
  const statements = program.type === 'Program' ? program.body : [];
  return statements.flatMap((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type !== 'VariableDeclaration') return [];
    return node.declarations
      .filter(({ id }) => id.type === 'Identifier' && id.name === name)
      .flatMap((declarator) => valuesAssignedTo(name, declarator));
  });
}

type Table = Map<number, SyntaxNode>;

/** Follows `__DEV__ ? niceErrors : {}` to the array or object that has the entries. */
function tableOf(expression: SyntaxNode, program: SyntaxNode, aliases = 0): Table {
  const node = unwrapped(expression);
  if (node.type === 'ArrayExpression')
    return new Map(node.elements.flatMap((entry, index) => (entry ? [[index, entry]] : [])));
  if (node.type === 'ObjectExpression') {
    return new Map(
      node.properties.flatMap((each) =>
        each.type === 'Property' && each.key.type === 'Literal'
          ? [[Number(each.key.value), each.value]]
          : [],
      ),
    );
  }
  const tablesIn = (nodes: readonly SyntaxNode[]): Table =>
    nodes.map((each) => tableOf(each, program, aliases + 1)).find(({ size }) => size > 0) ??
    new Map();
  if (aliases > MAX_ALIASES) return new Map();
  if (node.type === 'ConditionalExpression') return tablesIn([node.consequent, node.alternate]);
  return tablesIn(node.type === 'Identifier' ? topLevelValues(node.name, program) : []);
}

/** The arguments of each `errors.push(…)`, with which a plugin adds its own errors. */
function pushedEntries(name: string, program: SyntaxNode): SyntaxNode[][] {
  return descendantsOf(program).flatMap((node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
    const { object, property } = node.callee;
    const isPush = property.type === 'Identifier' && property.name === 'push';
    return isPush && object.type === 'Identifier' && object.name === name ? [node.arguments] : [];
  });
}

/**
 * Finds an error's entry. `path` leads from the program to the `throw`, and `callerProgram` holds
 * the code that called the function around it.
 */
export function tableEntryOf(
  code: number,
  path: readonly SyntaxNode[],
  callerProgram: SyntaxNode | undefined,
): SyntaxNode | undefined {
  const [program] = path;
  const thrower = path.findLast(isFunction);
  const name = thrower && tableNameIn(thrower);
  if (!program || !name) return undefined;
  const [value] = topLevelValues(name, program);
  const table = value && tableOf(value, program);
  if (!table?.size) return undefined;
  if (code < table.size || table.has(code)) return table.get(code);
  // With several pushes, the numbers would depend on the order in which they ran.
  const [pushed, ...others] = pushedEntries(name, callerProgram ?? program);
  return others.length === 0 ? pushed?.[code - table.size] : undefined;
}
