import { sourceAround } from '../../../artifacts/lookup/code-around';
import {
  type Destination,
  followChain,
  type MappingPath,
} from '../../../artifacts/lookup/follow-chain';
import { followPosition } from '../../../artifacts/lookup/follow-position';
import type { Hop } from '../../../artifacts/lookup/hop';
import type { Stage } from '../../../artifacts/lookup/stage';
import type { Position } from '../../../base/position';
import type { SourceParser } from '../../../base/syntax/source-parser';
import type { Peek } from '../../../base/text/peek';
import { type Site, siteAt } from '../../../base/text/site';
import { wordAt } from '../../../base/text/tokens';
import type { JsEngine } from '../../../reports/js-engines/js-engine';
import { bareName } from '../../naming/function-name';
import { nameFromOriginal } from '../../naming/name-function';
import { propertyAfterDot } from '../dot';
import type { Expectation } from '../expectation';
import { describeNearest, findProperty, propertyOf } from '../quotation';
import { observeCall } from './call';
import { observeCallNearby, observePropertyNearby } from './nearby';
import { describeRole, describeToken, lengthOf, makesError, type Observation } from './observation';

// With no bundle, the map's positions and the original code stand in for it. That tells less:
// compilers add code of their own, and map it to whatever is near.

/** A map that marks nearly every token has this many mappings within `DENSE_COLUMNS` each way. */
const DENSE_MAPPINGS = 4;
const DENSE_COLUMNS = 24;
const NEAR_COLUMNS = 3;
/** The longest name that a minifier makes. */
const MINIFIED_LENGTH = 3;
const WRAPPER_COLUMNS = 80;
const WRAPPER_LINES = 8;

function isDense({ stage, position: { line, column } }: Hop): boolean {
  let count = 0;
  const from = { line, column: Math.max(column - DENSE_COLUMNS, 0) };
  for (const { start } of stage.map.mappingsFrom(from)) {
    if (start.line !== line || start.column > column + DENSE_COLUMNS) break;
    if (++count === DENSE_MAPPINGS) return true;
  }
  return false;
}

/** The columns from a position to the next mapping on its line. */
function roomAfter({ stage, position: { line, column } }: Hop): number {
  const next = stage.map.firstMappingFrom({ line, column: column + 1 })?.start;
  return next?.line === line ? next.column - column : Number.POSITIVE_INFINITY;
}

function describeLanding(hop: Hop, source: Peek | null): string {
  if (hop.landing !== 'within') return hop.landing;
  const room = roomAfter(hop);
  const between = room <= NEAR_COLUMNS ? `${room} before a mapping` : 'within';
  return isAfterWord(hop, source) ? 'after a word' : between;
}

function observeLanding(
  expected: Expectation,
  { first, destination }: MappingPath,
  source: Peek | null,
  isAtDot: boolean,
): Observation[] {
  const { stage, mapping, position } = first;
  if (mapping?.start.line !== position.line) return [['position', first.landing]];
  // Every instruction that can be in a stack has a mapping of its own.
  if (stage.countsOffsets)
    return [['position', mapping.start.column === position.column ? 'at a mapping' : 'between']];
  // With no source, fewer of the positions between mappings can be explained.
  const map = `${isDense(first) ? 'dense' : 'sparse'} map${destination && !source ? ' with no source' : ''}`;
  return [
    ['position', 'after a mapping'],
    [`${describeRole(expected)}: ${map}`, isAtDot ? 'at a dot' : describeLanding(first, source)],
  ];
}

/** A minifier may have renamed the property. Its mapping must still be as long as the name. */
function describeProperty(
  property: string,
  { first }: MappingPath,
  peek: Peek,
  site: Site,
): string {
  const outcome = describeNearest(findProperty(property, peek), peek);
  const isOtherProperty = site.kind === 'property' || (site.kind === 'callee' && site.isMethod);
  if (outcome === 'at its start' || !isOtherProperty || first.landing !== 'exact') return outcome;
  const spare = roomAfter(first) - property.length;
  return spare >= 0 && spare <= NEAR_COLUMNS ? 'another of its length' : 'another';
}

/**
 * Many maps mark words and no brackets. A position as far past a mapping as its word is long, or
 * as the minified name may be, is at what follows that word.
 */
function isAfterWord({ landing, mapping, position }: Hop, source: Peek | null): boolean {
  const name = mapping?.original?.name;
  const word = source ? wordAt(source.after, 0) : name;
  if (landing !== 'within' || !mapping || !word) return false;
  const distance = position.column - mapping.start.column;
  return distance === word.length || (distance <= MINIFIED_LENGTH && Boolean(name));
}

/** The word has kept its length in the bundle, and no token starts inside it. */
function isInsideUnchangedWord(hop: Hop, source: Peek | null): boolean {
  const { landing, mapping, position } = hop;
  if (landing !== 'within' || !mapping || !source) return false;
  const { length } = wordAt(source.after, 0);
  const distance = position.column - mapping.start.column;
  const spare = distance + roomAfter(hop) - length;
  return length > MINIFIED_LENGTH && distance < length && spare >= 0 && spare <= 1;
}

/** A bundler's wrapper calls the program just after the last of its code. */
function isWrapperCall({ callee }: Expectation, { stage, mapping, position }: Hop): boolean {
  if (!callee || !mapping || stage.countsOffsets || stage.map.firstMappingFrom(position))
    return false;
  const { line, column } = mapping.start;
  return position.line === line
    ? position.column - column <= WRAPPER_COLUMNS
    : position.line - line <= WRAPPER_LINES;
}

function pastWord({ before, after }: Peek): Peek {
  const passed = /^[\w$]*!?[ \t]*/.exec(after)?.[0] ?? '';
  return { before: before + passed, after: after.slice(passed.length) };
}

function observeSource(
  expected: Expectation,
  route: MappingPath,
  atMapping: Peek,
  calledFunction: string | null,
): Observation[] {
  const { fault, callee } = expected;
  const isPast = isAfterWord(route.first, atMapping);
  const peek = isPast ? pastWord(atMapping) : atMapping;
  const site = siteAt(peek);
  const landed = route.first.landing === 'exact' ? 'exact' : isPast ? 'after a word' : 'inexact';
  const property = fault && propertyOf(fault);
  const observations: Observation[] = [];
  let context = `${describeRole(expected)}, ${landed}`;
  if (property !== null) {
    const outcome = makesError(expected, site)
      ? 'made here'
      : describeProperty(property, route, peek, site);
    observations.push([`${context}: ${lengthOf(property)} property`, outcome]);
    observations.push(...observePropertyNearby(property, outcome, peek));
    context = `${context}, ${outcome}`;
  }
  observations.push([`${context}: token in the source`, describeToken(expected, site, peek)]);
  // In the source, a function goes by its original name.
  const names = callee ? [calledFunction, callee.calledAs, callee.name] : [];
  return [
    ...observations,
    ...observeCallNearby(expected, names, site, peek),
    ...observeCall(expected, names, site, peek),
  ];
}

/** With no sources, only a mapping's name tells what stood there. */
function observeMappedName(
  { role, fault, callee }: Expectation,
  route: MappingPath,
): Observation[] {
  const name = route.destination?.name ?? null;
  const wanted = (fault && propertyOf(fault)) ?? callee?.calledAs ?? callee?.name ?? null;
  const kind = wanted === null ? 'nothing' : `a ${lengthOf(wanted)} name`;
  const outcome = name === null ? 'none' : name === wanted ? 'the same' : 'another';
  return [[`${role} that expects ${kind}: mapped name`, outcome]];
}

function observeFunction(
  parser: SourceParser,
  { own }: Expectation,
  place: Destination,
): Observation[] {
  const printed = own.name ?? own.outer;
  const { found } = nameFromOriginal(parser, place);
  if (!found) return [];
  const kind = printed === null ? 'no' : `a ${lengthOf(printed)}`;
  const check = `${own.outer === null ? '' : 'outer '}function with ${kind} name`;
  if (printed !== null && bareName(found.name) === printed) return [[check, 'the same']];
  // Compilers wrap a function in others, which engines name after it.
  if (printed !== null && lengthOf(printed) === 'long' && found.label.includes(printed))
    return [[check, 'around it']];
  if (found.name === null) return [[check, 'anonymous']];
  const file = place.stage.original(place.source);
  const isElsewhere =
    printed !== null &&
    lengthOf(printed) === 'long' &&
    file.ok &&
    file.value.text.includes(printed);
  return [[check, isElsewhere ? 'another of that source' : 'another']];
}

/** `calleeAt` is where the frame that this one called stands, if that is in the same file. */
export function observeMap(
  parser: SourceParser,
  stage: Stage,
  engine: JsEngine,
  expected: Expectation,
  position: Position,
  calleeAt: Position | null,
): Observation[] {
  const property = propertyAfterDot(stage, engine, expected, position);
  const route = followPosition(stage, property ?? position);
  const { first, destination } = route;
  const peek = sourceAround(destination);
  if (isWrapperCall(expected, first)) return [];
  if (first.afterFunction)
    return [[`${describeRole(expected)}: dense map`, `after a function, ${first.afterFunction}`]];
  if (isInsideUnchangedWord(first, peek)) return [['position', 'inside a word']];
  const observations = observeLanding(expected, route, peek, property !== null);
  if (!destination) return observations;

  const called = calleeAt && followChain(stage, calleeAt).destination;
  const calledFunction = called && bareName(nameFromOriginal(parser, called).found?.name);
  return [
    ...observations,
    ...(peek
      ? observeSource(expected, route, peek, calledFunction)
      : observeMappedName(expected, route)),
    ...observeFunction(parser, expected, destination),
  ];
}
