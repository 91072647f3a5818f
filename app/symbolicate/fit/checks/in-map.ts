import { followChain } from '../../../artifacts/lookup/follow-chain';
import { followPosition } from '../../../artifacts/lookup/follow-position';
import { sourceAround } from '../../../artifacts/lookup/source-around';
import type { Stage } from '../../../artifacts/lookup/stage';
import type { Position } from '../../../base/position';
import type { SourceParser } from '../../../base/syntax/source-parser';
import type { JsEngine } from '../../../reports/js-engines/js-engine';
import { bareName } from '../../naming/function-name';
import { nameFromOriginal } from '../../naming/name-function';
import type { Expectation } from '../expectation';
import { propertyAfterDot } from '../property-after-dot';
import { observeSource } from './in-source';
import { isInsideUnchangedWord, isWrapperCall, observeLanding } from './map-position';
import { describeRole, type Observation } from './observation';
import { observeFunctionName, observeMappedName } from './original-names';

// The checks for a build with no bundle, which use the map's positions and the original code
// instead. They are weaker evidence, since compilers add code and map it to whatever is near.

/** `calleeAt` is the position of the frame that this one called, if that is in the same file. */
export function observeMap(
  parser: SourceParser,
  stage: Stage,
  engine: JsEngine,
  expected: Expectation,
  position: Position,
  calleeAt: Position | null,
): Observation[] {
  const property = propertyAfterDot(stage, engine, expected, position);
  const mappingPath = followPosition(stage, property ?? position);
  const { first, destination } = mappingPath;
  const peek = sourceAround(destination);
  if (isWrapperCall(expected, first)) return [];
  if (first.afterFunction)
    return [[`${describeRole(expected)}: dense map`, `after a function, ${first.afterFunction}`]];
  if (isInsideUnchangedWord(first, peek)) return [['position', 'inside a word']];
  const observations = observeLanding(expected, mappingPath, peek, property !== null);
  if (!destination) return observations;

  const called = calleeAt && followChain(stage, calleeAt).destination;
  const calledFunction = called && bareName(nameFromOriginal(parser, called).found?.name);
  return [
    ...observations,
    ...(peek
      ? observeSource(expected, mappingPath, peek, calledFunction)
      : observeMappedName(expected, mappingPath)),
    ...observeFunctionName(parser, expected, destination),
  ];
}
