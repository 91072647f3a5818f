import type { Correction } from '../api/report';
import { positionIn } from '../lookup/follow-frame';
import type { Stage } from '../lookup/stage';
import { formatPosition, type Position } from '../position';
import { describeShift } from '../present/shift';
import { memoBy } from '../support/lazy';
import type { GeneratedText } from '../text/peek';
import { isInsideWord } from '../text/tokens';
import { alignmentOf } from './alignment';
import type { Clue } from './clue';

const MOST_CLUES = 12;
const NEIGHBOURS = 24;
const LEAD_COLUMNS = 40;

const knownLandings = memoBy<Stage, boolean[]>();

/** For the mappings around a position, whether each starts where a token of the bundle can. */
function landingsNear(stage: Stage, bundle: GeneratedText, { line, column }: Position): boolean[] {
  const landings: boolean[] = [];
  for (const { start } of stage.map.mappingsFrom({
    line,
    column: Math.max(column - LEAD_COLUMNS, 0),
  })) {
    const peek = bundle.peek(start, 1);
    landings.push(peek !== null && !isInsideWord(peek.before + peek.after, peek.before.length));
    if (landings.length === NEIGHBOURS) break;
  }
  return landings.length > 0 ? landings : [false];
}

/** A trace can fit a bundle whose map does not. Null where the two agree. */
export function findMapMismatch(
  stage: Stage,
  clues: readonly Clue[],
): { readonly correction: Correction | null } | null {
  const bundle = stage.text();
  if (!bundle) return null;
  // A glance around the frames spares sound builds the cost of the full check.
  const landings = clues
    .slice(0, MOST_CLUES)
    .map(({ frame }) => positionIn(stage, frame))
    .flatMap((at) =>
      knownLandings(stage, formatPosition(at), () => landingsNear(stage, bundle, at)),
    );
  if (landings.filter((lands) => !lands).length <= landings.length / 10) return null;

  const alignment = alignmentOf(stage);
  if (alignment.kind === 'foreign') return { correction: null };
  if (alignment.kind !== 'shifted') return null;
  const text = `The code in the bundle stands ${describeShift(alignment.origin)} than its map says, as when a banner is added after the build.`;
  return { correction: { kind: 'shift', by: alignment.origin, text } };
}
