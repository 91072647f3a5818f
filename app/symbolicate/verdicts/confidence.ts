import { basename } from 'pathe';
import type { Certainty } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import { hasDebugId } from '../../artifacts/builds/debug-ids';
import { hasContentHash, pathsOf } from '../../artifacts/builds/names';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { compareVersions } from '../../artifacts/builds/versions';
import { memoBy } from '../../base/support/lazy';
import { fileNameOf, lastPart } from '../../base/text/paths';
import type { MatchedBuild } from '../choice/choose-builds';
import type { Fit } from '../fit/fit';

/** A trace with this many frames or fewer was probably truncated. */
const SHORT_TRACE = 2;

function describeFit({ frames }: Fit): string {
  return frames === 1
    ? 'The frame points at exactly the code that the crash describes.'
    : 'The frames point at exactly the code that the crash describes.';
}

/**
 * Why the build is confirmed, if a content hash in the URL or a version in the report identifies
 * it.
 */
function identifiedByName(reader: BuildReader, chosen: MatchedBuild): string | null {
  const { build } = chosen.winner;
  const name = fileNameOf(chosen.url ?? '');
  if (hasContentHash(name) && pathsOf(build).map(lastPart).includes(name))
    return 'Its name has the same content hash as the file that crashed, and the frames match.';
  const isSameVersion = compareVersions(reader, chosen, build) === 'same';
  return isSameVersion ? 'It is the version that the report names, and the frames match.' : null;
}

/** A log names the same few files in trace after trace. */
const cachedIdentities = memoBy<Build, string | null>();

function identifiedBy(reader: BuildReader, chosen: MatchedBuild): string | null {
  const { build, fit } = chosen.winner;
  if (fit.score <= 0) return null;
  const key = JSON.stringify([chosen.url, chosen.release]);
  return cachedIdentities(build, key, () => identifiedByName(reader, chosen));
}

function howToConfirm({ winner: { build, fit }, evidence, stage }: MatchedBuild): string {
  if (evidence.length === 0) return 'Get a trace with columns.';
  const hasSources = stage?.map.sources.some((source) => source.hasEmbeddedText);
  const steps = [
    fit.checkedAgainst !== 'bytecode' &&
      !build.bundlePath &&
      `add the bundle ${basename(build.generatedPath)}`,
    fit.checkedAgainst !== 'bundle' && !hasSources && 'add the folder with its sources',
    evidence.length <= SHORT_TRACE && 'paste the whole trace with its message',
  ].filter(Boolean);
  return steps.length > 0
    ? `To settle it, ${steps.join(', or ')}.`
    : 'Only a report with a debug ID or a version would settle it.';
}

/**
 * How certain it is that a build is the one that crashed, given that there is no reason to doubt
 * it.
 */
export function certaintyOf(reader: BuildReader, chosen: MatchedBuild, isTied: boolean): Certainty {
  const { build, fit } = chosen.winner;
  if (chosen.debugId && hasDebugId(reader.files, build, chosen.debugId))
    return { level: 'proven', why: 'It has the debug ID that the report gives.', next: null };
  const identified = identifiedBy(reader, chosen);
  if (identified) return { level: 'confirmed', why: identified, next: null };
  if (isTied) {
    const next = 'To tell them apart, paste a longer trace, or one with a debug ID or a version.';
    return { level: 'unconfirmed', why: 'The trace cannot show which release crashed.', next };
  }
  if (fit.isConvincing) return { level: 'confirmed', why: describeFit(fit), next: null };
  const why = 'No mismatch was found, but another release could match as well.';
  return { level: 'unconfirmed', why, next: howToConfirm(chosen) };
}
