import type { Frame } from '../../api/report';
import type { BuildReader, StageFinder } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import { attempt, unwrap } from '../../base/failure';
import {
  type FunctionNode,
  isCall,
  isClass,
  isFunction,
  pathTo,
  type SyntaxNode,
} from '../../base/syntax/syntax';
import { cacheIfPooled } from '../../symbolicate/frame-pool';
import { dottedName, stringPassedWith } from '../../symbolicate/naming/bound-name';
import { bareName } from '../../symbolicate/naming/function-name';

export type SourceReader = StageFinder & Pick<BuildReader, 'parser'>;

/** `Error`, `ValidationError` or `HttpException`. */
const ERROR_CLASS = /^(?:[A-Z]\w*)?(?:Error|Exception)$/;
/** Used only where the source cannot be read. */
const HELPER_NAME = /^(?:assert|invariant|ensure|fail|panic|throw|unreachable)(?:[A-Z_]|$)/;

/** What the original source says about the function that a frame is in. */
export interface CodeAtFrame {
  readonly isErrorConstructor: boolean;
  /** The function does nothing but check its arguments, or make an error for its caller. */
  readonly isErrorHelper: boolean;
  /** The frame is at a `throw` or a `new Error`, so the crash is not a fault in the function. */
  readonly makesError: boolean;
  readonly isInCatch: boolean;
  /** For a callback, a string passed with it: the `/cart` of `app.get('/cart', () => …)`. */
  readonly passedWith: string | null;
}

function isErrorName(name: string | null | undefined): boolean {
  return ERROR_CLASS.test(bareName(name) ?? '');
}

function isNewError(node: SyntaxNode | null | undefined): boolean {
  return !!node && isCall(node) && isErrorName(dottedName(node.callee));
}

function statementsOf(node: SyntaxNode | null): readonly SyntaxNode[] {
  if (node?.type === 'BlockStatement') return node.body;
  return node ? [node] : [];
}

function parameterNames({ params }: FunctionNode): string[] {
  const plain = params.map((each) => (each.type === 'AssignmentPattern' ? each.left : each));
  return plain.flatMap((each) => (each.type === 'Identifier' ? [each.name] : []));
}

/** `new Error(…)`, as the whole of an arrow function or in the last `return`. */
function returnsError(statements: readonly SyntaxNode[]): boolean {
  const last = statements.at(-1);
  const returned = last?.type === 'ReturnStatement' ? last.argument : last;
  if (returned?.type !== 'Identifier') return isNewError(returned);
  const variables = statements.flatMap((each) =>
    each.type === 'VariableDeclaration' ? each.declarations : [],
  );
  return variables.some(({ id, init }) => dottedName(id) === returned.name && isNewError(init));
}

/** `inside` is the path from the function down to the frame's position. */
function isErrorHelper(enclosing: FunctionNode, inside: readonly SyntaxNode[]): boolean {
  const parameters = parameterNames(enclosing);
  const isFrameCall = (node: SyntaxNode | undefined): boolean =>
    node?.type === 'ExpressionStatement' && isCall(node.expression) && inside.includes(node);
  const fails = (statements: readonly SyntaxNode[]): boolean =>
    statements.at(-1)?.type === 'ThrowStatement' || isFrameCall(statements.at(-1));
  const onlyChecks = (node: SyntaxNode): boolean => {
    if (node.type === 'ReturnStatement')
      return !node.argument || parameters.includes(dottedName(node.argument) ?? '');
    if (node.type !== 'IfStatement') return isFrameCall(node);
    const branches = [node.consequent, node.alternate].map(statementsOf);
    return branches.every((branch) => fails(branch) || branch.every(onlyChecks));
  };
  // `if (condition) return; const text = …; throw new Error(text)`
  const isPartOfThrow = (node: SyntaxNode): boolean =>
    node.type === 'VariableDeclaration' || node.type === 'ThrowStatement' || onlyChecks(node);

  const body = statementsOf(enclosing.body);
  if (enclosing.params.length === 0) return false;
  const endsInThrow = body.at(-1)?.type === 'ThrowStatement';
  return returnsError(body) || body.every(endsInThrow ? isPartOfThrow : onlyChecks);
}

function fromSyntax(frame: Frame, path: readonly SyntaxNode[]): CodeAtFrame {
  const index = path.findLastIndex(isFunction);
  const [outer, enclosing] = [path[index - 1], path[index]];
  const inside = path.slice(index + 1);
  const around = path.findLast(isClass);
  const extendsError = !!around?.superClass && isErrorName(dottedName(around.superClass));
  const isConstructor = frame.function === around?.id?.name;
  // A method, a getter or a callback has a job of its own, however little it does.
  const isPlainFunction = frame.function !== null && outer?.type !== 'MethodDefinition';
  return {
    isErrorConstructor: isErrorName(frame.function) || (extendsError && isConstructor),
    isErrorHelper: isPlainFunction && isFunction(enclosing) && isErrorHelper(enclosing, inside),
    makesError: inside.some((node) => node.type === 'ThrowStatement' || isNewError(node)),
    isInCatch: inside.some(({ type }) => type === 'CatchClause') || isRejectionHandler(outer),
    passedWith: frame.function === null ? stringPassedWith(outer) : null,
  };
}

function isRejectionHandler(call: SyntaxNode | undefined): boolean {
  const callee = isCall(call) ? call.callee : undefined;
  return callee?.type === 'MemberExpression' && dottedName(callee.property) === 'catch';
}

function fromName({ function: name }: Frame): CodeAtFrame {
  const isHelper = HELPER_NAME.test(bareName(name) ?? '');
  return {
    isErrorConstructor: isErrorName(name),
    isErrorHelper: isHelper,
    makesError: isHelper,
    isInCatch: false,
    passedWith: null,
  };
}

function readCode(reader: SourceReader, frame: Frame): CodeAtFrame {
  const { original, generated } = frame;
  if (!original || !generated) return fromName(frame);
  const path = attempt(() => {
    const { stage, source } = sourceByKey(reader.stageById(generated.build), original.source.key);
    const file = unwrap(stage.original(source));
    const program = reader.parser.parse(file, source.displayName);
    return program && pathTo(program, file.offsetOf(original.position));
  });
  return path.ok && path.value ? fromSyntax(frame, path.value) : fromName(frame);
}

/** The traces of a log share their frames. */
const cachedCode = new WeakMap<Frame, CodeAtFrame>();

export function codeAtFrame(reader: SourceReader, frame: Frame): CodeAtFrame {
  return cacheIfPooled(cachedCode, frame, frame.raw, () => readCode(reader, frame));
}
