import type { Build } from '../artifacts/builds/build';
import type { MappingPath } from '../artifacts/lookup/follow-chain';
import { followPosition } from '../artifacts/lookup/follow-position';
import { attempt, type Reason } from '../base/failure';
import { comparePositions, type Position } from '../base/position';
import { remember } from '../base/support/lazy';
import { hasColumn } from '../reports/frame-position';
import type { RawFrame } from '../reports/raw-trace';
import type { ChosenBuild, FileBuild } from './choice/choose-builds';
import { faultPosition } from './fault-position';
import { applyCorrection } from './fit/correction';
import type { FrameInTrace } from './fit/expectation';
import { positionAsRead } from './fit/reading';
import { judgeRoute } from './verdicts/judge-route';
import { EXACT, type Verdict, verdict, worstOf } from './verdicts/verdict';

/** A printed frame, looked up in its build and judged. */
export interface LocatedFrame {
  readonly raw: RawFrame;
  readonly build: Build | null;
  readonly route: MappingPath | null;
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

/** The position to look up, and what the way there adds to the verdict. */
function positionOf(
  chosen: ChosenBuild,
  item: FrameInTrace,
): { position: Position; verdict: Verdict } {
  const { stage, correction, isCorrected, winner } = chosen;
  const { reading } = winner.fit;
  const printed = positionAsRead(stage, item.frame, reading);
  const corrected = correction && isCorrected ? applyCorrection(printed, correction) : printed;
  if (!reading || !hasColumn(item.frame)) return { position: corrected, verdict: EXACT };
  const { position, doubt } = faultPosition(stage, reading, item, corrected);
  if (doubt) return { position, verdict: { match: 'approximate', reasons: [doubt] } };
  return {
    position,
    verdict: comparePositions(position, corrected) === 0 ? EXACT : { match: 'within', reasons: [] },
  };
}

const knownVerdicts = new WeakMap<MappingPath, Verdict>();

function lookUpIn(
  chosen: ChosenBuild,
  item: FrameInTrace,
  doubts: readonly Reason[],
): LocatedFrame {
  const { position, verdict: ofPosition } = positionOf(chosen, item);
  const route = followPosition(chosen.stage, position, hasColumn(item.frame));
  const isBuildInDoubt = doubts.length > 0;
  const ofBuild: Verdict = isBuildInDoubt ? { match: 'approximate', reasons: doubts } : EXACT;
  return {
    raw: item.frame,
    build: chosen.winner.build,
    route,
    verdict: worstOf([
      ofBuild,
      ofPosition,
      remember(knownVerdicts, route, () => judgeRoute(route)),
    ]),
    isBuildInDoubt,
  };
}

/** `file` is absent for a frame that no build can hold. */
export function locateFrame(
  item: FrameInTrace,
  file: { choice: FileBuild; doubts: readonly Reason[] } | undefined,
): LocatedFrame {
  const raw = item.frame;
  const nowhere = (why: Verdict): LocatedFrame => ({
    raw,
    build: null,
    route: null,
    verdict: why,
    isBuildInDoubt: false,
  });
  if (!file) return nowhere(raw.line === 0 && raw.file ? NO_POSITION : NATIVE);
  const { choice, doubts } = file;
  if (choice.kind === 'missing') return nowhere({ match: 'unresolved', reasons: [choice.reason] });
  const located = attempt(() => lookUpIn(choice, item, doubts));
  return located.ok ? located.value : nowhere({ match: 'unresolved', reasons: [located.error] });
}
