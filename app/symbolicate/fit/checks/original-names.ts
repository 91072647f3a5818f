import type { Destination, MappingPath } from '../../../artifacts/lookup/follow-chain';
import type { SourceParser } from '../../../base/syntax/source-parser';
import { bareName } from '../../naming/function-name';
import { nameFromOriginal } from '../../naming/name-function';
import type { Expectation } from '../expectation';
import { propertyOf } from '../quoted-code';
import { lengthClassOf, type Observation } from './observation';

// Checks of the names in a trace against the original names that a map leads to.

/** With no source text, checks the mapping's name against the name that the trace implies. */
export function observeMappedName(
  { role, fault, callee }: Expectation,
  mappingPath: MappingPath,
): Observation[] {
  const name = mappingPath.destination?.name ?? null;
  const wanted = (fault && propertyOf(fault)) ?? callee?.calledAs ?? callee?.name ?? null;
  const kind = wanted === null ? 'nothing' : `a ${lengthClassOf(wanted)} name`;
  const check = `${role} that expects ${kind}: mapped name`;
  if (name === null) return [[check, 'none']];
  return [[check, name === wanted ? 'the same' : 'another']];
}

/** Checks the frame's printed function name against the function around its original position. */
export function observeFunctionName(
  parser: SourceParser,
  { ownName }: Expectation,
  place: Destination,
): Observation[] {
  const printed = ownName.name ?? ownName.outer;
  const { found } = nameFromOriginal(parser, place);
  if (!found) return [];
  const kind = printed === null ? 'no' : `a ${lengthClassOf(printed)}`;
  const check = `${ownName.outer === null ? '' : 'outer '}function with ${kind} name`;
  if (printed !== null && bareName(found.name) === printed) return [[check, 'the same']];
  // Compilers generate inner functions, which engines name after the function around them.
  if (printed !== null && lengthClassOf(printed) === 'long' && found.label.includes(printed))
    return [[check, 'around it']];
  if (found.name === null) return [[check, 'anonymous']];
  const file = place.stage.original(place.source);
  const isElsewhere =
    printed !== null &&
    lengthClassOf(printed) === 'long' &&
    file.ok &&
    file.value.text.includes(printed);
  return [[check, isElsewhere ? 'another of that source' : 'another']];
}
