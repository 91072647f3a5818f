import type { MappingPath } from '../../../artifacts/lookup/follow-chain';
import type { Peek } from '../../../base/text/peek';
import { type Site, siteAt } from '../../../base/text/site';
import type { Expectation } from '../expectation';
import { describeNearest, findProperty, propertyOf } from '../quoted-code';
import { observeCall } from './call';
import { columnsToNextMapping, isAfterWord, NEAR_COLUMNS } from './map-position';
import { observeCallNearby, observePropertyNearby } from './nearby';
import {
  describeRole,
  describeToken,
  lengthClassOf,
  makesError,
  type Observation,
} from './observation';

/**
 * Looks for the property in the source. If another property is there, a minifier may have renamed
 * it, so the length of its mapping is compared with that of the name.
 */
function describeProperty(
  property: string,
  { first }: MappingPath,
  peek: Peek,
  site: Site,
): string {
  const outcome = describeNearest(findProperty(property, peek), peek);
  const isOtherProperty = site.kind === 'property' || (site.kind === 'callee' && site.isMethod);
  if (outcome === 'at its start' || !isOtherProperty || first.landing !== 'exact') return outcome;
  const extraColumns = columnsToNextMapping(first) - property.length;
  return extraColumns >= 0 && extraColumns <= NEAR_COLUMNS ? 'another of its length' : 'another';
}

/** Moves past the word at the position, and any TypeScript `!` and spaces after it. */
function skipWord({ before, after }: Peek): Peek {
  const passed = /^[\w$]*!?[ \t]*/.exec(after)?.[0] ?? '';
  return { before: before + passed, after: after.slice(passed.length) };
}

/** Checks the original code at a frame, in the way that in-bundle.ts checks generated code. */
export function observeSource(
  expected: Expectation,
  mappingPath: MappingPath,
  atMapping: Peek,
  calledFunction: string | null,
): Observation[] {
  const { fault, callee } = expected;
  const isPast = isAfterWord(mappingPath.first, atMapping);
  const peek = isPast ? skipWord(atMapping) : atMapping;
  const site = siteAt(peek);
  const inexactLanding = isPast ? 'after a word' : 'inexact';
  const landed = mappingPath.first.landing === 'exact' ? 'exact' : inexactLanding;
  const property = fault && propertyOf(fault);
  const observations: Observation[] = [];
  let context = `${describeRole(expected)}, ${landed}`;
  if (property !== null) {
    const outcome = makesError(expected, site)
      ? 'made here'
      : describeProperty(property, mappingPath, peek, site);
    observations.push([`${context}: ${lengthClassOf(property)} property`, outcome]);
    observations.push(...observePropertyNearby(property, outcome, peek));
    context = `${context}, ${outcome}`;
  }
  observations.push([`${context}: token in the source`, describeToken(expected, site, peek)]);
  // The source calls a function by its original name.
  const names = callee ? [calledFunction, callee.calledAs, callee.name] : [];
  return [
    ...observations,
    ...observeCallNearby(expected, names, site, peek),
    ...observeCall(expected, names, site, peek),
  ];
}
