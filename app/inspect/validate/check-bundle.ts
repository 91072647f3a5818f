import { basename } from 'pathe';
import type { Stage } from '../../artifacts/lookup/stage';
import { formatPosition, type Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { describeShift } from '../../base/wording/shift';
import { DEBUG_ID_FIELDS, debugIdOfCode, normaliseDebugId } from '../../maps/debug-id';
import { alignmentOf, MAX_SAMPLES } from '../../symbolicate/fit/alignment';
import type { Misalignment } from '../../symbolicate/fit/misalignment';
import type { ProblemList } from './problem-list';

const MIN_MAPPINGS_BEFORE_EDIT = 8;
const ADVICE = 'Make such changes through your bundler, so that the map includes them.';

function checkDebugIds(stage: Stage, problems: ProblemList): void {
  const inMap = DEBUG_ID_FIELDS.map((field) => [
    `the map's "${field}"`,
    normaliseDebugId(stage.map.json.get(field)?.asString()),
  ]).filter(([, id]) => id);
  if (inMap.length === 0) return;
  const inCode = debugIdOfCode(stage.generated()?.text ?? '');
  const ids = inCode ? [...inMap, [basename(stage.generatedPath), inCode]] : inMap;
  if (new Set(ids.map(([, id]) => id)).size < 2) return;
  const list = ids.map(([where, id]) => `${where} has ${id}`).join(', and ');
  problems.warn(
    'debug-id-mismatch',
    `The debug IDs disagree: ${list}. These come from different builds.`,
  );
}

function warnOfShift(stage: Stage, origin: Position, problems: ProblemList): void {
  const cause = origin.line < 0 || origin.column < 0 ? 'taken out' : 'added, such as a banner,';
  const text = `The code in ${basename(stage.generatedPath)} is ${describeShift(origin)} than the map says, so positions there map to the wrong code. Most likely, text was ${cause} after the map was written. ${ADVICE}`;
  problems.warn('shifted', () => ({
    text,
    position: { line: Math.max(origin.line, 0), column: Math.max(origin.column, 0) },
  }));
}

function describeMisalignment(stage: Stage, { from, columns }: Misalignment): string {
  const bundle = basename(stage.generatedPath);
  const { file } = stage.map;
  const madeFor = file && basename(file) !== bundle ? ` It says that it is for ${file}.` : '';
  const lead = `This map stops lining up with ${bundle} at about ${formatPosition(from)}`;
  if (columns === null)
    return `${lead}: the mappings there miss the starts of tokens. It is from another build, or the file was changed after it was written.${madeFor}`;
  return `${lead}: the code there is ${describeShift({ line: 0, column: columns })} than the map says. The map is from another build, or the file was edited afterwards, as when a placeholder is replaced at deploy.${madeFor} ${ADVICE}`;
}

/**
 * An edit early in a long line shifts nearly all of the line, and so looks like a banner. The
 * difference is that the mappings before the edit still line up.
 */
function isEditAfterStart(stage: Stage, found: Misalignment | null, origin: Position): boolean {
  if (!found || origin.line !== 0 || found.columns !== origin.column) return false;
  return (stage.map.mappingAt(found.from)?.index ?? 0) >= MIN_MAPPINGS_BEFORE_EDIT;
}

/** Reads the sources that `alignmentOf` samples, which would otherwise be one long step. */
function* readSampledSources(stage: Stage): Steps<void> {
  if (!stage.text()) return;
  for (const { original } of stage.map.sampleMappings(MAX_SAMPLES)) {
    yield;
    if (original) stage.original(original.source);
  }
}

/** Checks that a map and its bundle belong together. Returns true if their positions line up. */
export function* checkBundle(
  stage: Stage,
  first: Misalignment | null,
  problems: ProblemList,
): Steps<boolean> {
  checkDebugIds(stage, problems);
  yield* readSampledSources(stage);
  const alignment = alignmentOf(stage);
  if (alignment.kind === 'shifted' && !isEditAfterStart(stage, first, alignment.origin)) {
    warnOfShift(stage, alignment.origin, problems);
    return false;
  }
  const found =
    first ?? (alignment.kind === 'foreign' ? { from: alignment.firstMiss, columns: null } : null);
  if (!found) return true;
  const text = describeMisalignment(stage, found);
  problems.warn('foreign-map', () => ({ text, position: found.from }));
  return false;
}
