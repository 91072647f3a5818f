import type { Build } from '../../artifacts/builds/build';
import { isInOtherPackage, pathsOf, sharedLeadingSegments } from '../../artifacts/builds/names';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import { highestScoring } from '../../base/support/search';
import { pathOf } from '../../base/text/paths';
import type { Ranking, ScoredBuild } from './rank';

// Adjusts the ranking of each file's builds, using the other files in the same trace.

export interface RankedFile<File extends WantedFile> {
  readonly file: File;
  readonly ranking: Ranking;
}

/** With this score, a build is kept for a file even though their paths disagree. */
const MIN_SCORE_TO_IGNORE_PATH = 5;

/** For each winning build, the path of the file that fits it best. */
function bestPathByBuild(ranked: ReadonlyArray<RankedFile<WantedFile>>): Map<Build, string> {
  const winners = ranked.flatMap(({ file, ranking }) => {
    const [winner] = ranking.leaders;
    return winner && winner.fit.score > 0 ? { winner, path: pathOf(file.url ?? '') } : [];
  });
  winners.sort((a, b) => a.winner.fit.score - b.winner.fit.score);
  return new Map(winners.map(({ winner, path }) => [winner.build, path]));
}

/**
 * Many files are called `index.js`. Rejects a file's best build if that build fits a file with
 * another path better, or is in another package, unless the frames fit it very well.
 */
export function dropOtherFilesOfSameName<File extends WantedFile>(
  ranked: ReadonlyArray<RankedFile<File>>,
): Array<RankedFile<File>> {
  const bestPaths = bestPathByBuild(ranked);
  const isOtherFileOfSameName = ({ build, basis, fit }: ScoredBuild, path: string): boolean => {
    if ((basis !== 'path' && basis !== 'similar-name') || fit.score >= MIN_SCORE_TO_IGNORE_PATH)
      return false;
    const bestPath = bestPaths.get(build) ?? path;
    const isTaken = !bestPath.endsWith(path) && !path.endsWith(bestPath);
    return isTaken || isInOtherPackage(path, pathsOf(build));
  };
  return ranked.map(({ file, ranking }) => {
    const { leaders, others } = ranking;
    const isDropped = leaders[0] && isOtherFileOfSameName(leaders[0], pathOf(file.url ?? ''));
    return {
      file,
      ranking: isDropped ? { leaders: [], others: [...leaders, ...others] } : ranking,
    };
  });
}

function isCertain({ basis, fit }: ScoredBuild): boolean {
  return !fit.isPoor && basis !== 'similar-name' && basis !== 'no-file-name' && basis !== 'fit';
}

/**
 * The files of one trace come from one release, so a tie goes to the build whose path is closest to
 * those of the other files' builds.
 */
export function preferOneRelease<File extends WantedFile>(
  ranked: ReadonlyArray<RankedFile<File>>,
): Array<RankedFile<File>> {
  const allLeaders = ranked.map(({ ranking }) => ranking.leaders);
  const certain = allLeaders
    .filter(({ length }) => length === 1)
    .flat()
    .filter(isCertain);
  // If no file has a certain build, make all files prefer the same one of the tied releases.
  const firstTied = allLeaders.find(({ length }) => length > 1)?.slice(0, 1) ?? [];
  const anchors = certain.length > 0 ? certain : firstTied;
  const nearness = ({ build }: ScoredBuild): number =>
    anchors.reduce((sum, anchor) => sum + sharedLeadingSegments(anchor.build.id, build.id), 0);

  return ranked.map(({ file, ranking: { leaders, others } }) => {
    const nearest = highestScoring(leaders, nearness);
    const farther = leaders.filter((scoredBuild) => !nearest.includes(scoredBuild));
    if (certain.length === 0 || farther.length === 0) {
      return { file, ranking: { leaders: [...nearest, ...farther], others } };
    }
    return {
      file,
      ranking: { leaders: nearest, others: [...farther, ...others], followsRelease: true },
    };
  });
}
