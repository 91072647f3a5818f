import type { Build } from '../artifacts/builds/build';
import type { BuildReader } from '../artifacts/builds/open-builds';
import type { MappingPath } from '../artifacts/lookup/follow-chain';
import { followPosition } from '../artifacts/lookup/follow-position';
import type { Stage } from '../artifacts/lookup/stage';
import { attempt, type Reason } from '../base/failure';
import { comparePositions, type Position } from '../base/position';
import { getOrCompute } from '../base/support/lazy';
import { hasColumn } from '../reports/frame-position';
import type { RawFrame } from '../reports/raw-trace';
import type { ChosenBuild, FileBuild, MissingBuild } from './choice/choose-builds';
import { faultPosition } from './fault-position';
import { applyCorrection } from './fit/correction';
import type { FrameInTrace } from './fit/expectation';
import { FrameCache } from './fit/frame-cache';
import { interpretedPosition, positionInBundle } from './fit/interpretation';
import { judgeMappingPath } from './verdicts/judge-mapping-path';
import { EXACT, type Verdict, verdict, worstOf } from './verdicts/verdict';

/** A printed frame, looked up in its build and judged. */
export interface LocatedFrame {
  readonly raw: RawFrame;
  readonly build: Build | null;
  readonly mappingPath: MappingPath | null;
  /** Where the frame is in a bundle that has no usable map. */
  readonly bundlePosition?: Position;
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

/** The position to look up, with a verdict that reflects any adjustment made to reach it. */
function positionOf(
  chosen: ChosenBuild,
  item: FrameInTrace,
): { position: Position; verdict: Verdict } {
  const { stage, correction, isCorrected, winner } = chosen;
  const { interpretation } = winner.fit;
  const printed = interpretedPosition(stage, item.frame, interpretation);
  const corrected = correction && isCorrected ? applyCorrection(printed, correction) : printed;
  if (!interpretation || !hasColumn(item.frame)) return { position: corrected, verdict: EXACT };
  const { position, doubt } = faultPosition(stage, interpretation, item, corrected);
  if (doubt) return { position, verdict: { match: 'approximate', reasons: [doubt] } };
  return {
    position,
    verdict: comparePositions(position, corrected) === 0 ? EXACT : { match: 'within', reasons: [] },
  };
}

const cachedVerdicts = new WeakMap<MappingPath, Verdict>();

function lookUp(chosen: ChosenBuild, item: FrameInTrace): LocatedFrame {
  const { position, verdict: positionVerdict } = positionOf(chosen, item);
  const mappingPath = followPosition(chosen.stage, position, hasColumn(item.frame));
  return {
    raw: item.frame,
    build: chosen.winner.build,
    mappingPath,
    verdict: worstOf([
      positionVerdict,
      getOrCompute(cachedVerdicts, mappingPath, () => judgeMappingPath(mappingPath)),
    ]),
    isBuildInDoubt: false,
  };
}

interface CachedLookups {
  readonly build: Build;
  readonly revision: number;
  readonly frames: FrameCache<LocatedFrame>;
}

const cachedLookups = new WeakMap<Stage, CachedLookups>();

function lookUpOnce(chosen: ChosenBuild, item: FrameInTrace): LocatedFrame {
  const { stage, isCorrected, winner } = chosen;
  const { interpretation } = winner.fit;
  if (isCorrected || !interpretation) return lookUp(chosen, item);
  let cached = cachedLookups.get(stage);
  if (cached?.build !== winner.build || cached.revision !== stage.revision) {
    cached = { build: winner.build, revision: stage.revision, frames: new FrameCache() };
    cachedLookups.set(stage, cached);
  }
  return cached.frames.getOrCompute(item, interpretation, () => lookUp(chosen, item));
}

function withDoubts(located: LocatedFrame, doubts: readonly Reason[]): LocatedFrame {
  if (doubts.length === 0) return located;
  const doubted = worstOf([{ match: 'approximate', reasons: doubts }, located.verdict]);
  return { ...located, verdict: doubted, isBuildInDoubt: true };
}

/** With no map the frame stays unresolved, but its place in the bundle can be shown. */
function locateWithoutMap(
  reader: BuildReader,
  raw: RawFrame,
  { reason, bundleOnly }: MissingBuild,
  doubts: readonly Reason[],
): LocatedFrame {
  const { build = null, fit } = bundleOnly?.winner ?? {};
  const bundle = build && reader.bundleOf(build);
  return {
    raw,
    build,
    mappingPath: null,
    bundlePosition: bundle ? positionInBundle(bundle, raw, fit?.interpretation ?? null) : undefined,
    verdict: { match: 'unresolved', reasons: [reason, ...doubts] },
    isBuildInDoubt: doubts.length > 0,
  };
}

/** `file` is undefined for a frame that cannot be in any build, such as a native one. */
export function locateFrame(
  reader: BuildReader,
  item: FrameInTrace,
  file: { choice: FileBuild; doubts: readonly Reason[] } | undefined,
): LocatedFrame {
  const raw = item.frame;
  const withoutLocation = (why: Verdict): LocatedFrame => ({
    raw,
    build: null,
    mappingPath: null,
    verdict: why,
    isBuildInDoubt: false,
  });
  if (!file) return withoutLocation(raw.line === 0 && raw.file ? NO_POSITION : NATIVE);
  const { choice, doubts } = file;
  const located = attempt(() =>
    choice.kind === 'missing'
      ? locateWithoutMap(reader, raw, choice, doubts)
      : withDoubts(lookUpOnce(choice, item), doubts),
  );
  return located.ok
    ? located.value
    : withoutLocation({ match: 'unresolved', reasons: [located.error] });
}
