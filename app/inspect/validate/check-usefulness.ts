import { Stage } from '../../artifacts/lookup/stage';
import { formatPosition } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { describeEncodingGuess } from '../../maps/dialects/range-mappings';
import type { MapSection } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import { checkBundle } from './check-bundle';
import { SourceCheck } from './check-sources';
import { TargetCheck } from './check-targets';
import { MisalignmentSearch } from './misalignment-search';
import { hasCodeOfItsOwn } from './own-code';
import type { ProblemList } from './problem-list';
import { generatedPosition, scanMappings } from './scan-mappings';

/** A generated file of up to this length may have no code that needs mapping. */
const EMPTY_MODULE_LENGTH = 300;
/**
 * `) {`, `=>` or CSS such as `a { color: red`. A file that only imports other files has none of
 * these.
 */
const OWN_CODE = /\)\s*\{|=>|\{\s*[\w-]+\s*:/;
/** How many mappings are sampled to check that a map of whole lines maps more than one line. */
const SAMPLED_MAPPINGS = 16;

function checkSection(section: MapSection, problems: ProblemList): void {
  if (section.failure) {
    const text = `The section at ${formatPosition(section.offset)} cannot be read. ${section.failure.text}`;
    problems.warn('unreadable-section', () => ({ text, position: section.offset }));
  }
  const ranges = section.ranges();
  if (ranges?.candidates.length === 0) {
    const faults = ranges.errors.map(({ text }) => text).join(' ');
    problems.error('invalid-range-mappings', `"rangeMappings" does not fit the map. ${faults}`);
  }
  if (ranges && ranges.candidates.length > 1)
    problems.warn('range-encoding-guess', describeEncodingGuess(ranges));
  const scopes = section.scopes();
  if (!scopes.ok)
    problems.warn(
      'invalid-scopes',
      `Its scopes are invalid, and are ignored. ${scopes.error.text}`,
    );
}

/**
 * An empty map is normal for a file with only types, and for an entry that only loads other chunks.
 */
function hasCodeToMap(stage: Stage): boolean {
  const text = stage.generated()?.text;
  if (text === undefined) return true;
  if (text.length <= EMPTY_MODULE_LENGTH) return false;
  return stage.map.sources.length > 0 || OWN_CODE.test(text);
}

/** TypeScript maps each line of a comment once, so a file of comments looks like a map of lines. */
function isOnlyBoilerplate(stage: Stage): boolean {
  const text = stage.generated()?.text;
  return text !== undefined && !hasCodeOfItsOwn(stage.generatedPath, text);
}

/** A copy of a stage with caches of its own, so that what validation reads is not kept after it. */
function temporaryCopy({ context, map, mapPath, generatedPath, text }: Stage): Stage {
  return new Stage({ ...context, countMemory: undefined }, map, mapPath, generatedPath, text, null);
}

/** Checks the bundle, the sources and the mappings' targets, in one pass over the mappings. */
function* checkAgainstFiles(stage: Stage, problems: ProblemList): Steps<void> {
  const bundle = stage.generated();
  yield;
  const search = bundle && new MisalignmentSearch(stage, bundle);
  const sources = new SourceCheck(stage);
  const targets = new TargetCheck(stage);
  let current: MapSource | null = null;
  yield* scanMappings(stage.map, (mapping) => {
    search?.visit(mapping);
    const { source } = mapping;
    if (!source) return;
    if (source !== current) {
      current = source;
      sources.enter(source, generatedPosition(mapping));
      targets.enter(source);
    }
    targets.visit(mapping);
  });
  const isAligned = yield* checkBundle(stage, search?.found ?? null, problems);
  sources.report(problems);
  targets.report(isAligned, problems);
}

/** Finds what makes a map useless even where it is valid. */
export function* checkUsefulness(stage: Stage, problems: ProblemList): Steps<void> {
  const { sections } = stage.map;
  for (const section of sections) {
    checkSection(section, problems);
    yield;
  }

  const tables = sections.map((section) => section.segments());
  if (tables.every(({ count, brokenAt }) => count === 0 && !brokenAt)) {
    if (hasCodeToMap(stage))
      problems.warn(
        'no-mappings',
        'The map has no mappings, so no position can be looked up in it.',
      );
  } else if (
    tables.every(({ isLineOnly }) => isLineOnly) &&
    stage.map.sampleMappings(SAMPLED_MAPPINGS).filter(({ original }) => original).length > 1 &&
    !isOnlyBoilerplate(stage)
  ) {
    problems.warn(
      'line-only-map',
      'The map has one mapping for each line, so it cannot give columns. Build with column mappings (in webpack, a devtool without "cheap").',
    );
  }
  yield;
  yield* checkAgainstFiles(temporaryCopy(stage), problems);
}
