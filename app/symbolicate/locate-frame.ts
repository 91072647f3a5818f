import type { Choice, Chosen } from '../builds/choice/choose-builds';
import { attempt, type Reason } from '../failure';
import { applyCorrection } from '../fit/correction';
import type { Route } from '../lookup/follow-chain';
import { positionIn } from '../lookup/follow-frame';
import { followPosition } from '../lookup/follow-position';
import { hasColumn } from '../report/frame-position';
import type { RawFrame } from '../report/raw-trace';
import { judgeRoute } from '../verdicts/judge-route';
import { type Verdict, verdict, worstOf } from '../verdicts/verdict';

/** A printed frame, looked up in its build and judged. */
export interface Located {
  readonly raw: RawFrame;
  readonly build: string | null;
  readonly route: Route | null;
  readonly verdict: Verdict;
  readonly isBuildInDoubt: boolean;
}

const NATIVE = verdict(
  'unmapped',
  'native',
  'This frame is inside the JavaScript runtime, so it has no source.',
);

const NO_POSITION = verdict(
  'unmapped',
  'no-position',
  'The report gives line 0 for this frame, so there is nothing to look up.',
);

function lookUpIn(chosen: Chosen, raw: RawFrame, doubts: readonly Reason[]): Located {
  const { stage, correction, isCorrected, winner } = chosen;
  const printed = positionIn(stage, raw);
  const position = correction && isCorrected ? applyCorrection(printed, correction) : printed;
  const route = followPosition(stage, position, hasColumn(raw));
  const isBuildInDoubt = doubts.length > 0;
  const ofRoute = judgeRoute(route);
  return {
    raw,
    build: winner.build.id,
    route,
    verdict: isBuildInDoubt
      ? worstOf([{ match: 'approximate', reasons: doubts }, ofRoute])
      : ofRoute,
    isBuildInDoubt,
  };
}

/** `file` is absent for a frame that no build can hold. */
export function locateFrame(
  raw: RawFrame,
  file: { choice: Choice; doubts: readonly Reason[] } | undefined,
): Located {
  const nowhere = (why: Verdict): Located => ({
    raw,
    build: null,
    route: null,
    verdict: why,
    isBuildInDoubt: false,
  });
  if (!file) return nowhere(raw.line === 0 && raw.file ? NO_POSITION : NATIVE);
  const { choice, doubts } = file;
  if (choice.kind === 'missing') return nowhere({ match: 'unresolved', reasons: [choice.reason] });
  const located = attempt(() => lookUpIn(choice, raw, doubts));
  return located.ok ? located.value : nowhere({ match: 'unresolved', reasons: [located.error] });
}
