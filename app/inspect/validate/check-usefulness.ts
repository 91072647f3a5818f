import type { Stage } from '../../artifacts/lookup/stage';
import type { Reason } from '../../base/failure';
import { formatPosition } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { describeEncodingGuess } from '../../maps/dialects/range-mappings';
import type { MapSection } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import { checkBundle } from './check-bundle';
import { checkTargets } from './check-targets';
import { hasCodeOfItsOwn } from './own-code';
import type { ProblemList } from './problem-list';

/** People do not write files whose lines average this length. */
const MINIFIED_LINE_LENGTH = 500;

/** A generated file of up to this length may have no code that needs mapping. */
const EMPTY_MODULE_LENGTH = 300;
/**
 * `) {`, `=>` or CSS such as `a { color: red`. A file that only imports other files has none of
 * these.
 */
const OWN_CODE = /\)\s*\{|=>|\{\s*[\w-]+\s*:/;
const STYLE_SHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)/i;
/** An esbuild plugin's module, such as `umd:react`. */
const PLUGIN_MODULE = /^[\w-]{2,}:(?![/\\])/;
/** No minifier writes these, so their long lines are data. */
const NEVER_MINIFIED = /\.(?:[cm]?tsx?|json)$/i;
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
 * Whether a source is not expected to exist as a file: bundler code, or a style sheet that a loader
 * turned into JavaScript.
 */
function hasNoFile({ generatedPath }: Stage, source: MapSource): boolean {
  const isLoaded = STYLE_SHEET.test(source.displayName) && !STYLE_SHEET.test(generatedPath);
  return source.generatedKind !== null || isLoaded || PLUGIN_MODULE.test(source.reference ?? '');
}

function faultOfSource(stage: Stage, source: MapSource): Reason | null {
  const { stage: next, stop } = stage.next(source);
  const intermediate = (text: string): Reason => ({ code: 'intermediate-stage', text });
  if (stop) return stop.code === 'chain-incomplete' ? intermediate(stop.text) : stop;
  if (next && !source.isLibrary) {
    return intermediate(
      `${source.displayName} is itself generated. Mapscope follows its map, but browsers and crash reporters stop there. Give each build step the map of the step before.`,
    );
  }
  const file = stage.original(source);
  if (!file.ok) return next || hasNoFile(stage, source) ? null : file.error;
  const { text, lineCount } = file.value;
  // The user cannot fix a package that is published minified.
  if (source.isLibrary) return null;
  if (NEVER_MINIFIED.test(source.displayName)) return null;
  if (stage.map.sources.length > 1 || text.length / lineCount <= MINIFIED_LINE_LENGTH) return null;
  return intermediate(
    `${source.displayName} is itself minified, so this map describes only the last build step. Give that step the map of the step before.`,
  );
}

function checkSource(stage: Stage, source: MapSource, problems: ProblemList): void {
  const [first] = stage.map.mappingsInto(source);
  if (!first) return;
  const fault = faultOfSource(stage, source);
  if (fault) problems.warn(fault.code, () => ({ text: fault.text, position: first.start }));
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

/** Finds what makes a map useless even where it is valid. */
export function* checkUsefulness(stage: Stage, problems: ProblemList): Steps<void> {
  const { sections, sources } = stage.map;
  for (const section of sections) checkSection(section, problems);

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
  const isAligned = yield* checkBundle(stage, problems);
  for (const source of sources) {
    checkSource(stage, source, problems);
    yield;
  }
  yield* checkTargets(stage, isAligned, problems);
}
