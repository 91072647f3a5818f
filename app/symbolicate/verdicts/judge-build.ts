import { basename } from 'pathe';
import type { BuildChoice } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { followFrame } from '../../artifacts/lookup/follow-frame';
import { type Reason, unwrap } from '../../base/failure';
import type { Position } from '../../base/position';
import { fileNameOf } from '../../base/text/paths';
import { plural } from '../../base/wording/quantities';
import { describesBytecode } from '../../maps/dialects/metro';
import type { RawFrame } from '../../reports/raw-trace';
import { fileNameOfBuild } from '../choice/candidates';
import type { MatchedBuild } from '../choice/choose-builds';
import { findMapMismatch } from '../fit/map-mismatch';
import { certaintyOf } from './confidence';
import { doubtAboutDebugIds } from './judge-debug-ids';
import { doubtAboutVersion } from './judge-version';
import { judgeTie } from './ties';
import { type Verdict, worstOf } from './verdict';

function mapMismatch(name: string): Reason {
  const text = `The map of ${name} does not line up with that bundle, so it may be from another build.`;
  return { code: 'map-mismatch', text };
}

function doubtAboutFit(
  name: string,
  { misfit, correction, isCorrected, winner }: MatchedBuild,
): Reason | null {
  if (correction && isCorrected)
    return { code: 'corrected', text: `Positions were corrected. ${correction.text}` };
  if (misfit === 'map') return mapMismatch(name);
  if (misfit === null) return null;
  const { fitting, frames } = winner.fit;
  if (correction && (correction.kind === 'column-base' || fitting === frames)) {
    const text = `The frames match ${name} better at other positions than the report gives. Apply the correction that is offered, or open the release that crashed.`;
    return { code: 'poor-fit', text };
  }
  const missing = frames - fitting;
  const misses =
    missing === 0
      ? 'its frames, taken together, do not match the crash'
      : `${missing} of ${plural(frames, 'frame')} in it ${missing === 1 ? 'points' : 'point'} at code that does not match the crash`;
  return {
    code: 'poor-fit',
    text: `${name} is probably not the build that crashed: ${misses}. Open the release that crashed.`,
  };
}

function doubtAboutName(name: string, { winner, url }: MatchedBuild): Reason | null {
  if (winner.basis === 'no-file-name') {
    return { code: 'no-file-name', text: `The frames name no file, so ${name} was assumed.` };
  }
  if (winner.basis === 'fit') {
    const wanted =
      url === null ? 'The frames name no file' : `No ${fileNameOf(url) || url} is open`;
    const text = `${wanted}, so ${name} was used because the frames match it well. Its name differs: choose it by hand if you know that it is the file that crashed.`;
    return { code: 'name-mismatch', text };
  }
  if (winner.basis !== 'similar-name') return null;
  const text = `No ${fileNameOf(url ?? '')} is open, so ${fileNameOfBuild(winner.build)} was used because its name is similar. It may be another release.`;
  return { code: 'similar-name', text };
}

/**
 * The verdict on a position in a build that the user chose, where there is no trace to check. The
 * map is checked against the bundle around each position in `near`.
 */
export function judgeChosenBuild(
  openBuilds: OpenBuilds,
  build: Build,
  positionVerdict: Verdict,
  near: readonly Position[],
): Verdict {
  const stage = unwrap(openBuilds.stageOf(build));
  const doubt =
    doubtAboutDebugIds(build, stage, null) ??
    (findMapMismatch(stage, near) && mapMismatch(basename(build.generatedPath)));
  return doubt
    ? worstOf([{ match: 'approximate', reasons: [doubt] }, positionVerdict])
    : positionVerdict;
}

/**
 * A map of bytecode has a mapping at every offset that a frame can have, so a bytecode frame
 * between mappings suggests that the map describes JavaScript.
 */
function doubtAboutBytecode(name: string, { stage, frames }: MatchedBuild): Reason | null {
  if (!stage || describesBytecode(stage.map)) return null;
  const missesMapping = (frame: RawFrame): boolean =>
    followFrame(stage, frame).first.landing !== 'exact';
  if (!frames.some((frame) => frame.columnUnit === 'bytecode' && missesMapping(frame))) return null;
  const text = `The frames are offsets in Hermes bytecode, and the map of ${name} seems to describe JavaScript. Open the map that is composed with Hermes's own.`;
  return { code: 'not-bytecode-map', text };
}

/**
 * A doubt if a fetched build may be stale, or if fetching failed and the local build is already in
 * doubt. Neither applies to a build that was found by debug ID.
 */
function doubtAboutFetch(openBuilds: OpenBuilds, chosen: MatchedBuild): Reason | null {
  const { fetcher } = openBuilds;
  const { build, basis } = chosen.winner;
  if (!fetcher || basis === 'debug-id') return null;
  const fetched = fetcher.builds.containing(build.id);
  if (fetched) return fetched.staleness;
  const isInDoubt = basis !== 'override' && (chosen.misfit !== null || basis !== 'path');
  return isInDoubt ? fetcher.explain(openBuilds.catalog, chosen) : null;
}

/** The reasons to doubt a build, the most serious first. They apply to every frame in its file. */
function doubtsAboutBuild(
  openBuilds: OpenBuilds,
  chosen: MatchedBuild,
  tie: Reason | null,
): Reason[] {
  const name = openBuilds.nameOf(chosen.winner.build);
  return [
    chosen.stage && doubtAboutDebugIds(chosen.winner.build, chosen.stage, chosen.debugId),
    doubtAboutVersion(openBuilds, chosen, chosen.winner.build),
    doubtAboutBytecode(name, chosen) ?? doubtAboutFit(name, chosen),
    tie,
    doubtAboutName(name, chosen),
    doubtAboutFetch(openBuilds, chosen),
  ].filter((doubt) => doubt !== null);
}

export type BuildVerdict = Pick<BuildChoice, 'doubts' | 'certainty' | 'tie'>;

export function doubted(doubts: readonly Reason[]): BuildVerdict {
  return {
    doubts,
    tie: null,
    certainty: { level: 'doubted', why: doubts[0]?.text ?? '', next: null },
  };
}

/** `isSuspect` says that other traces with the same URL do not fit the build. */
export function judgeBuild(
  openBuilds: OpenBuilds,
  chosen: MatchedBuild,
  isSuspect: boolean,
): BuildVerdict {
  if (isSuspect) {
    const text = `Other traces here ran the same URL and do not match ${openBuilds.nameOf(chosen.winner.build)}, and this one is too short to tell. Open the release that crashed.`;
    return doubted([{ code: 'other-traces', text }]);
  }
  const { tie, doubt } = chosen.misfit ? { tie: null, doubt: null } : judgeTie(openBuilds, chosen);
  const doubts = doubtsAboutBuild(openBuilds, chosen, doubt);
  if (doubts.length > 0) return { ...doubted(doubts), tie };
  return { doubts, tie, certainty: certaintyOf(openBuilds, chosen, tie !== null) };
}
