import { basename } from 'pathe';
import type { Build } from '../builds/build';
import { fileNameOfBuild } from '../builds/choice/candidates';
import type { Chosen } from '../builds/choice/choose-builds';
import type { Contender } from '../builds/choice/rank';
import { type Reason, unwrap } from '../failure';
import { findMapMismatch } from '../fit/map-mismatch';
import type { Route } from '../lookup/follow-chain';
import { followFrame } from '../lookup/follow-frame';
import type { Stage } from '../lookup/stage';
import { describesBytecode } from '../maps/dialects/metro';
import type { Position } from '../position';
import { plural } from '../present/quantities';
import type { RawFrame } from '../report/raw-trace';
import { lazy } from '../support/lazy';
import { fileNameOf } from '../text/paths';
import type { Workspace } from '../workspace/workspace';
import { doubtOfDebugIds } from './judge-debug-ids';
import { doubtOfVersion } from './judge-version';
import { type Verdict, worstOf } from './verdict';

function placeOf({ destination }: Route): string | undefined {
  return destination ? `${destination.source.displayName}:${destination.position.line}` : undefined;
}

function answerIn(stage: Stage, frame: RawFrame): string | undefined {
  return placeOf(followFrame(stage, frame));
}

/** A tied build that puts some frame of the file on another line. */
function disagreeingRival(
  workspace: Workspace,
  { ranking, stage, frames }: Chosen,
): Contender | undefined {
  const answers = lazy(() => frames.map((frame) => answerIn(stage, frame)));
  return ranking.leaders.slice(1).find(({ build }) => {
    const rival = workspace.stageOf(build);
    return (
      rival.ok && frames.some((frame, index) => answerIn(rival.value, frame) !== answers()[index])
    );
  });
}

function mapMismatch(name: string): Reason {
  const text = `The map of ${name} does not line up with that bundle, so it may be from another build.`;
  return { code: 'map-mismatch', text };
}

function doubtOfFit(
  name: string,
  { misfit, correction, isCorrected, winner }: Chosen,
): Reason | null {
  if (correction && isCorrected)
    return { code: 'corrected', text: `Positions were corrected. ${correction.text}` };
  if (misfit === 'map') return mapMismatch(name);
  if (misfit === null) return null;
  const { fitting, frames } = winner.fit;
  if (correction && (!winner.fit.isPoor || fitting === frames)) {
    const text = `The frames fit ${name} better at other positions than the report gives. Apply the correction that is offered, or open the release that crashed.`;
    return { code: 'poor-fit', text };
  }
  const missing = frames - fitting;
  const misses =
    missing === 0
      ? 'its frames, taken together, do not match the crash'
      : `${missing} of ${plural(frames, 'frame')} in it ${missing === 1 ? 'points' : 'point'} at code that does not match the crash`;
  return {
    code: 'poor-fit',
    text: `${name} is probably not the build that crashed: ${misses}. Open the release that did.`,
  };
}

function doubtOfName(name: string, { winner, url }: Chosen): Reason | null {
  if (winner.basis === 'no-file-name') {
    return { code: 'no-file-name', text: `The frames name no file, so ${name} was assumed.` };
  }
  if (winner.basis !== 'similar-name') return null;
  const text = `No ${fileNameOf(url ?? '')} is open, so ${fileNameOfBuild(winner.build)} was taken for its similar name. It may be another release.`;
  return { code: 'similar-name', text };
}

/**
 * The verdict on a position in a build that the person chose, with no trace to weigh it by.
 * The map is checked against the bundle around each position in `near`.
 */
export function judgeChosenBuild(
  workspace: Workspace,
  build: Build,
  ofPosition: Verdict,
  near: readonly Position[],
): Verdict {
  const stage = unwrap(workspace.stageOf(build));
  const doubt =
    doubtOfDebugIds(build, stage, null) ??
    (findMapMismatch(stage, near) && mapMismatch(basename(build.generatedPath)));
  return doubt ? worstOf([{ match: 'approximate', reasons: [doubt] }, ofPosition]) : ofPosition;
}

/** A map of bytecode has a mapping at every offset that a frame can have. */
function doubtOfBytecode(name: string, { stage, frames }: Chosen): Reason | null {
  if (describesBytecode(stage.map)) return null;
  const missesMapping = (frame: RawFrame): boolean =>
    followFrame(stage, frame).first.landing !== 'exact';
  if (!frames.some((frame) => frame.columnUnit === 'bytecode' && missesMapping(frame))) return null;
  const text = `The frames are offsets in Hermes bytecode, and the map of ${name} seems to describe JavaScript. Open the map that is composed with Hermes's own.`;
  return { code: 'not-bytecode-map', text };
}

/** An unconfirmed copy is a doubt unless its debug ID proves it. A failed fetch adds to any other doubt. */
function doubtOfFetch(workspace: Workspace, chosen: Chosen): Reason | null {
  const { fetcher } = workspace.remote;
  const { build, basis } = chosen.winner;
  if (!fetcher || basis === 'debug-id') return null;
  const fetched = fetcher.builds.holding(build.id);
  if (fetched) return fetched.staleness;
  const isInDoubt = basis !== 'override' && (chosen.misfit !== null || basis !== 'path');
  return isInDoubt ? fetcher.explain(workspace, chosen) : null;
}

/** The reasons to doubt a build, the gravest first. They hold for every frame in its file. */
export function doubtsOfBuild(workspace: Workspace, chosen: Chosen): Reason[] {
  const name = workspace.nameOf(chosen.winner.build);
  const rival = chosen.misfit ? undefined : disagreeingRival(workspace, chosen);
  const tie = rival && {
    code: 'build-tie',
    text: `${name} and ${workspace.nameOf(rival.build)} fit equally well, and give different answers. Choose the one that crashed.`,
  };
  return [
    doubtOfDebugIds(chosen.winner.build, chosen.stage, chosen.debugId),
    doubtOfVersion(workspace, chosen, chosen.winner.build),
    doubtOfBytecode(name, chosen) ?? doubtOfFit(name, chosen),
    tie,
    doubtOfName(name, chosen),
    doubtOfFetch(workspace, chosen),
  ].flatMap((doubt) => doubt ?? []);
}
