import { followChain, type Route } from '../lookup/follow-chain';
import type { Landing } from '../lookup/hop';
import type { Stage } from '../lookup/stage';
import { bareName, isRealName } from '../naming/function-name';
import { nameFromSource } from '../naming/name-from-source';
import type { SourceParser } from '../naming/source-parser';
import type { Position } from '../position';
import { fromText } from '../text/peek';
import type { Clue } from './clue';
import { quotedProperty } from './quotation';
import { type SiteKind, siteAt } from './site';

// With no bundle, the original code stands in for it. That is weaker: compilers add calls of their
// own, and map them to whatever is near.
const SITE_WEIGHTS: Record<Clue['role'], Record<SiteKind, number>> = {
  caller: { call: 1, access: -1, word: -1.25, operator: -1.25, structure: -1.25, nothing: -0.5 },
  thrower: { call: 0.5, access: 1, word: -0.5, operator: -1, structure: -1, nothing: -1 },
  component: { call: 0, access: 0, word: 0, operator: 0, structure: 0, nothing: 0 },
};
const LANDING_WEIGHTS: Partial<Record<Landing, number>> = {
  exact: 0.5,
  'earlier-line': -1,
  'past-map': -3,
};
/** A real frame that misses a mapping stands at the `(` or dot just before the next one. */
const OFF_THE_MARK = { justBefore: 0, elsewhere: -1.25 };
const CALLEE = { same: 2.5, other: -1 };
const NAMED_PROPERTY = { near: 1.5, absent: -2.5 };
const PRINTED_NAME = { same: 2, other: -2 };

function landingWeight({ first: { landing, stage, position } }: Route, { frame }: Clue): number {
  // Such a frame stands at an `await`, which many tools leave unmarked.
  if (frame.isAsync && landing === 'within') return 0;
  if (landing !== 'within') return LANDING_WEIGHTS[landing] ?? 0;
  const next = stage.map.firstMappingFrom(position)?.start;
  const isJustBefore = next?.line !== position.line || next.column - position.column <= 2;
  return isJustBefore ? OFF_THE_MARK.justBefore : OFF_THE_MARK.elsewhere;
}

/** Weighs each frame by the map and its sources alone. The clues of each trace are innermost first. */
export function mapWeights(
  stage: Stage,
  parser: SourceParser,
  clues: readonly Clue[],
  place: (clue: Clue) => Position,
): number[] {
  let functionAbove: string | null = null;
  return clues.map((clue) => {
    const route = followChain(stage, place(clue));
    const { destination } = route;
    const file = destination?.stage.original(destination.source);
    const called = clue.isInnermost ? null : functionAbove;
    functionAbove = null;
    let weight = landingWeight(route, clue);
    if (!destination || !file?.ok) return weight;

    const peek = fromText(file.value).peek(destination.position, 200);
    const { kind, callee } = siteAt(peek);
    weight += SITE_WEIGHTS[clue.role][kind];
    if (callee !== null && called !== null)
      weight += callee === called ? CALLEE.same : CALLEE.other;
    const property = clue.quotation && quotedProperty(clue.quotation);
    if (property && isRealName(property) && peek) {
      const line = (peek.before.split('\n').at(-1) ?? '') + peek.after.split('\n')[0];
      weight += line.includes(property) ? NAMED_PROPERTY.near : NAMED_PROPERTY.absent;
    }

    const name = nameFromSource(parser, destination);
    functionAbove = name.ok ? bareName(name.value.name) : null;
    const printed = clue.ownName ?? '';
    if (!isRealName(printed) || !name.ok) return weight;
    if (functionAbove === printed) return weight + PRINTED_NAME.same;
    // Compilers wrap a function in others, which engines name after it.
    if (name.value.label.includes(printed)) return weight;
    return weight + (file.value.text.includes(printed) ? PRINTED_NAME.other : 0);
  });
}
