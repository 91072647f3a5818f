import type { SourceInBuild } from '../../api/comparison';
import type { OpenBuilds, StageFinder } from '../../artifacts/builds/open-builds';
import { textAt } from '../../artifacts/releases/release-files';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { formatCount } from '../../base/wording/quantities';

/** One side of the diff editor. Throws a `Failure` that says why it cannot be shown. */
export function comparedText(open: OpenBuilds & StageFinder, place: SourceInBuild): string {
  const build = open.buildById(place.build);
  const text = textAt(open, { build, key: place.key })?.text;
  const release = open.releaseOf(build).name;
  if (text === undefined) {
    const advice = 'Build with the sources in the maps (sourcesContent) to compare them.';
    throw new Failure(
      'source-missing',
      `Release ${release} does not hold this file's text. ${advice}`,
    );
  }
  if (text.length > LIMITS.comparedCharacters) {
    throw new Failure(
      'too-large',
      `In release ${release} this file has ${formatCount(text.length)} characters, and at most ${formatCount(LIMITS.comparedCharacters)} can be shown side by side. Show it in the editors instead.`,
    );
  }
  return text;
}
