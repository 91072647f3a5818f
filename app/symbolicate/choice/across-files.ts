import type { Build } from '../../artifacts/builds/build';
import { isInOtherPackage, pathsOf, sharedStart } from '../../artifacts/builds/names';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import { highest } from '../../base/support/search';
import { pathOf } from '../../base/text/paths';
import type { Contender, Ranking } from './rank';

// What the files of one trace say about each other's builds.

export interface RankedFile<File extends WantedFile> {
  readonly file: File;
  readonly ranking: Ranking;
}

/** Enough evidence to take a file for a build against what its path says. */
const PROOF = 5;

/** For each winning build, the path of the file that fits it best. */
function strongestClaims(ranked: ReadonlyArray<RankedFile<WantedFile>>): Map<Build, string> {
  const claims = ranked.flatMap(({ file, ranking }) => {
    const [winner] = ranking.leaders;
    return winner && winner.fit.score > 0 ? { winner, path: pathOf(file.url ?? '') } : [];
  });
  claims.sort((a, b) => a.winner.fit.score - b.winner.fit.score);
  return new Map(claims.map(({ winner, path }) => [winner.build, path]));
}

/** Many files are called `index.js`. One build is not two of them, unless the frames prove it. */
export function dropOtherFilesOfSameName<File extends WantedFile>(
  ranked: ReadonlyArray<RankedFile<File>>,
): Array<RankedFile<File>> {
  const claims = strongestClaims(ranked);
  const isOtherFileOfSameName = ({ build, basis, fit }: Contender, path: string): boolean => {
    if ((basis !== 'path' && basis !== 'similar-name') || fit.score >= PROOF) return false;
    const claim = claims.get(build) ?? path;
    const isTaken = !claim.endsWith(path) && !path.endsWith(claim);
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

function isSure({ basis, fit }: Contender): boolean {
  return !fit.isPoor && basis !== 'similar-name' && basis !== 'no-file-name' && basis !== 'fit';
}

/** The files of one trace come from one release, so a tie goes to the build nearest to the others. */
export function preferOneRelease<File extends WantedFile>(
  ranked: ReadonlyArray<RankedFile<File>>,
): Array<RankedFile<File>> {
  const allLeaders = ranked.map(({ ranking }) => ranking.leaders);
  const settled = allLeaders
    .filter(({ length }) => length === 1)
    .flat()
    .filter(isSure);
  // With nothing settled, the files at least agree on one of the tied releases.
  const firstTied = allLeaders.find(({ length }) => length > 1)?.slice(0, 1) ?? [];
  const anchors = settled.length > 0 ? settled : firstTied;
  const nearness = ({ build }: Contender): number =>
    anchors.reduce((sum, anchor) => sum + sharedStart(anchor.build.id, build.id), 0);

  return ranked.map(({ file, ranking: { leaders, others } }) => {
    const nearest = highest(leaders, nearness);
    const farther = leaders.filter((contender) => !nearest.includes(contender));
    if (settled.length === 0 || farther.length === 0) {
      return { file, ranking: { leaders: [...nearest, ...farther], others } };
    }
    return {
      file,
      ranking: { leaders: nearest, others: [...farther, ...others], followsRelease: true },
    };
  });
}
