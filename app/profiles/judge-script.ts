import type { Confidence } from '../api/report';
import { hasContentHash } from '../artifacts/builds/names';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import { versionConflict } from '../artifacts/builds/versions';
import type { Stage } from '../artifacts/lookup/stage';
import type { Reason } from '../base/failure';
import { fileNameOf } from '../base/text/paths';
import { formatCount, plural } from '../base/wording/quantities';
import { fileNameOfBuild } from '../symbolicate/choice/candidates';
import { findMapMismatch } from '../symbolicate/fit/map-mismatch';
import { doubtAboutDebugIds } from '../symbolicate/verdicts/judge-debug-ids';
import { isPoor } from './fit-build';
import type { Candidate, Script } from './rank-builds';

/** Fewer functions than this may all lie before the first edit of another release. */
const MIN_CONFIRMING_STARTS = 5;
/** The map is checked against the bundle at about this many starts. */
const CHECKED_STARTS = 40;

const NEXT_STEP = 'Open the release that was profiled.';

function doubtAboutMap({ starts }: Script, { build }: Candidate, stage: Stage): Reason | null {
  const step = Math.ceil(starts.length / CHECKED_STARTS);
  const positions = starts.filter((_, at) => at % step === 0).map(({ position }) => position);
  if (!findMapMismatch(stage, positions)) return doubtAboutDebugIds(build, stage, null);
  const text = `The map of ${fileNameOfBuild(build)} does not line up with that bundle. Open the map that was built with it.`;
  return { code: 'map-mismatch', text };
}

/** The most serious reason to think that the script was not this build. */
export function findDoubt(
  openBuilds: OpenBuilds,
  script: Script,
  candidate: Candidate,
  stage: Stage,
): Reason | null {
  const { build, basis, fitting, misses } = candidate;
  const name = openBuilds.nameOf(build);
  if (isPoor(candidate)) {
    const text = `${name} is probably not the build that was profiled: it has no function at ${formatCount(misses)} of the ${plural(fitting + misses, 'recorded position')}. ${NEXT_STEP}`;
    return { code: 'poor-fit', text };
  }
  if (basis === 'override') return doubtAboutMap(script, candidate, stage);
  const conflict = versionConflict(openBuilds, { url: script.url, debugId: null }, build);
  if (conflict) {
    const text = `The profile is of version ${conflict.wanted}, and ${name} is from ${conflict.found}. ${NEXT_STEP}`;
    return { code: 'version-mismatch', text };
  }
  if (basis === 'similar-name') {
    const text = `No ${fileNameOf(script.url)} is open. ${name} has a similar name, but may be another release. ${NEXT_STEP}`;
    return { code: 'similar-name', text };
  }
  return doubtAboutMap(script, candidate, stage);
}

/** How sure it is that the script was this build, given that there is no reason to doubt it. */
export function judgeFit(
  { url }: Script,
  { build, hasBundle, fitting, misses }: Candidate,
): { readonly confidence: Confidence; readonly why: string } {
  if (fitting === 0)
    return { confidence: 'unconfirmed', why: 'The profile has no function to check it with.' };
  const counted = `${formatCount(fitting)} of ${plural(fitting + misses, 'function')}`;
  const found = `${counted} ${fitting === 1 ? 'starts' : 'start'} where the profile says`;
  const name = fileNameOf(url);
  if (hasContentHash(name) && name === fileNameOfBuild(build))
    return { confidence: 'confirmed', why: `${found}, and its name has the same content hash.` };
  if (!hasBundle) {
    const why = `${found}, by the map alone. To settle it, add the bundle ${fileNameOfBuild(build)}.`;
    return { confidence: 'unconfirmed', why };
  }
  return fitting >= MIN_CONFIRMING_STARTS
    ? { confidence: 'confirmed', why: `${found}.` }
    : { confidence: 'unconfirmed', why: `${found}. That is too few to rule out another release.` };
}
