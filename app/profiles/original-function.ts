import type { Answer } from '../api/report';
import { type Destination, followChain } from '../artifacts/lookup/follow-chain';
import { finalSources } from '../artifacts/lookup/sources';
import type { Stage } from '../artifacts/lookup/stage';
import { placeInUnchangedLine } from '../artifacts/lookup/unchanged-line';
import { comparePositions, type Position, START } from '../base/position';
import type { SourceParser } from '../base/syntax/source-parser';
import type { SyntaxNode } from '../base/syntax/syntax';
import type { TextFile } from '../base/text/text-file';
import { toAnswer } from '../symbolicate/answer';
import { enclosingFunction } from '../symbolicate/naming/enclosing-function';
import {
  anonymous,
  type FunctionName,
  named,
  TOP_LEVEL,
} from '../symbolicate/naming/function-name';
import { MINIFIED, nameFromBundle } from '../symbolicate/naming/name-from-bundle';
import { nameFromOriginal } from '../symbolicate/naming/name-function';
import { EXACT, verdict } from '../symbolicate/verdicts/verdict';
import type { FunctionHead } from './function-head';
import {
  asyncFunctionAround,
  bareArrowAround,
  classFieldsAt,
  functionStartingAt,
  recordedOffsetOf,
} from './source-function';

export interface NamedFunction extends Answer, FunctionName {
  /** The `functionName` to write. For an anonymous function it is empty, as V8 has it. */
  readonly written: string;
}

/** A recorded function, with what the bundle has at its position. */
export interface GeneratedFunction {
  readonly name: string;
  readonly position: Position;
  readonly head: FunctionHead;
}

interface ParsedPlace {
  readonly place: Destination;
  readonly file: TextFile;
  readonly program: SyntaxNode;
  readonly offset: number;
}

function answerAt(place: Destination, name: FunctionName, written = name.name): NamedFunction {
  return { ...toAnswer({ ...place, name: null }, EXACT), ...name, written: written ?? '' };
}

/**
 * Bundlers map the wrapper around a module to the module's first character. That may also be the
 * start of a real function, but then the bundle has its keyword.
 */
function mayBeWrapper(stage: Stage, generated: Position, { position }: Destination): boolean {
  if (comparePositions(position, START) !== 0) return false;
  const code = stage.text()?.peek(generated, 'function'.length)?.after;
  return code !== undefined && !/^(?:function|async|class)/.test(code);
}

/** The original places of the mappings in a function's head, the nearest to its position first. */
function placesInHead(stage: Stage, { position, head }: GeneratedFunction): Destination[] {
  const { line, column } = position;
  const starts: Position[] = [];
  const from = { line, column: Math.max(column - head.lengthBefore, 0) };
  for (const { start } of stage.map.mappingsFrom(from)) {
    if (start.line !== line || start.column >= column + head.lengthAfter) break;
    if (start.column <= column) starts.unshift(start);
    else starts.push(start);
  }
  const places = starts.flatMap((start) => {
    const { destination } = followChain(stage, start);
    return destination && !mayBeWrapper(stage, start, destination) ? [destination] : [];
  });

  const { last, destination } = followChain(stage, position);
  const unchanged = placeInUnchangedLine(last);
  return destination && unchanged ? [{ ...destination, position: unchanged }, ...places] : places;
}

function parsePlace(parser: SourceParser, place: Destination): ParsedPlace | null {
  const file = place.stage.original(place.source);
  const program = file.ok && parser.parse(file.value, place.source.displayName);
  if (!file.ok || !program) return null;
  return { place, file: file.value, program, offset: file.value.offsetOf(place.position) };
}

function nameFields({ place, file, program, offset }: ParsedPlace): NamedFunction | null {
  const fields = classFieldsAt(program, offset);
  if (!fields) return null;
  const owner = enclosingFunction(program, fields.owner.start).name;
  const [role, written] = fields.isStatic
    ? ['static initializer', '<static_initializer>']
    : ['field initializer', '<instance_members_initializer>'];
  const position = file.positionOf(fields.start);
  return answerAt({ ...place, position }, anonymous(owner, role), written);
}

function nameFound(parsed: ParsedPlace, find: typeof functionStartingAt): NamedFunction | null {
  const { place, file, program, offset } = parsed;
  const node = find(program, offset);
  if (!node) return null;
  const position = file.positionOf(recordedOffsetOf(node, file.text));
  return answerAt({ ...place, position }, enclosingFunction(program, node.start));
}

/** For a source whose text is missing, or is not JavaScript. */
function nameWithoutSource(
  parser: SourceParser,
  stage: Stage,
  { name, position }: GeneratedFunction,
  place: Destination,
): NamedFunction {
  const inMap = nameFromOriginal(parser, place);
  if (inMap.found?.name) return answerAt(place, named(inMap.found.name));
  const inBundle = nameFromBundle(parser, followChain(stage, position));
  if (inBundle && inBundle !== MINIFIED) return answerAt(place, inBundle);

  const declared = followChain(stage, { ...position, column: position.column - name.length });
  const mapped = name !== '' && declared.first.landing === 'exact' && declared.destination?.name;
  if (mapped) return answerAt(place, named(mapped));
  if (name === '') return answerAt(place, anonymous(null, 'anonymous function'));
  const text = `The text of ${place.source.displayName} is missing or cannot be parsed, so the name may be minified. Add the folder with its sources.`;
  return { ...answerAt(place, named(name)), ...verdict('approximate', 'source-missing', text) };
}

/**
 * Names a function with no mapping in its head by the first mapping of its body. Oxc leaves the
 * head of `() => total` unmapped, and a compiled async function has its body in a new generator.
 */
function nameByBody(
  parser: SourceParser,
  stage: Stage,
  { position, head }: GeneratedFunction,
): NamedFunction | null {
  const body = { ...position, column: position.column + head.lengthAfter };
  const first = stage.map.firstMappingFrom(body);
  const place = first && followChain(stage, first.start).destination;
  const parsed = place && parsePlace(parser, place);
  if (!first || !parsed) return null;
  if (head.kind === 'generator') return nameFound(parsed, asyncFunctionAround);
  // A body may start with ` (`. A later mapping may belong to code inside a bundler's wrapper.
  const isAtBody =
    comparePositions(first.start, { ...body, column: body.column + ' ('.length }) <= 0;
  return isAtBody ? nameFound(parsed, bareArrowAround) : null;
}

/** The top level of a bundle belongs to a source only if there is just one. */
function nameTopLevel(stage: Stage): NamedFunction | null {
  const [only, other] = stage.map.sources.length === 1 ? finalSources(stage) : [];
  return only && !other ? answerAt({ ...only, position: START, name: null }, TOP_LEVEL) : null;
}

/** The function of the source that a generated one came from. Null if the compiler made it up. */
export function findOriginalFunction(
  parser: SourceParser,
  stage: Stage,
  generated: GeneratedFunction,
): NamedFunction | null {
  const { kind } = generated.head;
  if (kind === 'script') return nameTopLevel(stage);
  for (const place of placesInHead(stage, generated)) {
    const parsed = parsePlace(parser, place);
    if (!parsed) return nameWithoutSource(parser, stage, generated, place);
    const found = kind === 'fields' ? nameFields(parsed) : nameFound(parsed, functionStartingAt);
    if (found) return found;
  }
  return kind === 'generator' || kind === 'arrow' ? nameByBody(parser, stage, generated) : null;
}
