import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { StageSource } from '../../artifacts/lookup/sources';
import { type ReleaseFile, sourceAt } from '../../artifacts/releases/release-files';
import type { Steps } from '../../base/support/steps';
import type { TextFile } from '../../base/text/text-file';
import type { Mapping } from '../../maps/map-section';

/** A string, a property or number, or else a name short enough to be a minifier's, as group 1. */
const TOKEN = /"[^"]*"|'[^']*'|`[^`$]*|\.?\d\w*|\.[\w$]+|([\w$]{1,3})(?![\w$])|[\w$]+/g;
const MAPPINGS_PER_STEP = 1000;

/** A minifier picks other names whenever any file changes, so they are left out. */
function codeAt(bundle: TextFile, { section, index, start }: Mapping): string {
  const next = section.mapping(index + 1)?.start;
  // The last segment of a line also has whatever the bundler put after it.
  if (next?.line !== start.line) return '';
  return bundle.text
    .slice(bundle.offsetOf(start), bundle.offsetOf(next))
    .replace(TOKEN, (token, shortName) => (shortName ? '_' : token));
}

function* outlineOf({ stage, source }: StageSource, withCode: boolean): Steps<string> {
  const bundle = withCode ? stage.generated() : null;
  const parts: string[] = [];
  for (const mapping of stage.map.mappingsInto(source)) {
    const { original, section, index } = mapping;
    if (!original) continue;
    // So does the last segment before another source.
    const isInside = bundle && section.mapping(index + 1)?.original?.source === source;
    const { line, column } = original.position;
    parts.push(`${line}:${column} ${original.name} ${isInside ? codeAt(bundle, mapping) : ''}`);
    if (parts.length % MAPPINGS_PER_STEP === 0) yield;
  }
  return parts.join('\n');
}

/**
 * For a file whose text is not known: whether the same places in it, with the same names, became the
 * same code. It misses an edit that the build drops, and sees one where only the build changed.
 */
export function* haveSameMappings(
  reader: BuildReader,
  before: ReleaseFile,
  after: ReleaseFile,
): Steps<boolean> {
  const sourcesOf = ({ occurrences }: ReleaseFile): StageSource[] =>
    occurrences.flatMap((occurrence) => sourceAt(reader, occurrence) ?? []);
  const [earlier, later] = [sourcesOf(before), sourcesOf(after)];
  const withCode = [...earlier, ...later].every(({ stage }) => stage.text() !== null);
  function* outlinesOf(sources: readonly StageSource[]): Steps<Set<string>> {
    const outlines = new Set<string>();
    for (const found of sources) outlines.add(yield* outlineOf(found, withCode));
    return outlines;
  }
  const [first, second] = [yield* outlinesOf(earlier), yield* outlinesOf(later)];
  return first.size === second.size && [...first].every((outline) => second.has(outline));
}
