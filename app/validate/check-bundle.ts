import { basename } from 'pathe';
import { alignmentOf } from '../fit/alignment';
import type { Stage } from '../lookup/stage';
import { DEBUG_ID_FIELDS, debugIdOfCode, normaliseDebugId } from '../maps/debug-id';
import { formatPosition } from '../position';
import { describeShift } from '../present/shift';
import type { ProblemList } from './problem-list';

function checkDebugIds(stage: Stage, problems: ProblemList): void {
  const ids = [
    ...DEBUG_ID_FIELDS.map((field) => [
      `the map's "${field}"`,
      normaliseDebugId(stage.map.json.get(field)?.asString()),
    ]),
    [basename(stage.generatedPath), debugIdOfCode(stage.generated()?.text ?? '')],
  ].filter(([, id]) => id);
  if (new Set(ids.map(([, id]) => id)).size < 2) return;
  const list = ids.map(([where, id]) => `${where} has ${id}`).join(', and ');
  problems.warn(
    'debug-id-mismatch',
    `The debug IDs disagree: ${list}. These come from different builds.`,
  );
}

/** Checks that a map and its bundle belong together. Gives true where their positions agree. */
export function checkBundle(stage: Stage, problems: ProblemList): boolean {
  checkDebugIds(stage, problems);
  const bundle = basename(stage.generatedPath);
  const alignment = alignmentOf(stage);
  if (alignment.kind === 'shifted') {
    const { origin } = alignment;
    const cause = origin.line < 0 || origin.column < 0 ? 'taken out' : 'added, such as a banner,';
    const text = `The code in ${bundle} stands ${describeShift(origin)} than the map says, so answers there are off. Most likely, text was ${cause} after the map was written. Make that change before.`;
    problems.warn('shifted', () => ({
      text,
      position: { line: Math.max(origin.line, 0), column: Math.max(origin.column, 0) },
    }));
  } else if (alignment.kind === 'foreign') {
    const { share, firstMiss } = alignment;
    const { file } = stage.map;
    const madeFor = file && basename(file) !== bundle ? ` It says that it is for ${file}.` : '';
    const text = `This map does not line up with ${bundle}: ${Math.round((1 - share) * 100)}% of its mappings miss the start of a token, from ${formatPosition(firstMiss)} on. It is from another build, or the file was changed after it was written.${madeFor}`;
    problems.warn('foreign-map', () => ({ text, position: firstMiss }));
  }
  return alignment.kind === 'aligned' || alignment.kind === 'unknown';
}
