import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { highestScoring } from '../../base/support/search';
import { fileNameOf } from '../../base/text/paths';
import { fitOf } from '../fit/fit';
import { buildsOfSameName } from './candidates';
import type { FileFrames } from './choose-builds';

/**
 * Which of the builds that the user forced, if any, to use for one of a trace's files. A forced
 * build is used for files with its name. If it is the only forced build and no file has its name,
 * it is used for the unmatched file that fits it best.
 */
export function forcedBuildFor(
  openBuilds: OpenBuilds,
  forced: readonly Build[],
  file: FileFrames,
  files: readonly FileFrames[],
): Build | undefined {
  if (forced.length === 0) return undefined;
  const named = buildsOfSameName(openBuilds, file);
  const isUnknown = named.length === 0;
  const build =
    isUnknown && forced.length === 1 ? forced[0] : named.find((each) => forced.includes(each));
  if (!build || files.length === 1) return build;

  const filesWithItsName = files.filter((other) =>
    buildsOfSameName(openBuilds, other).includes(build),
  );
  if (isUnknown && filesWithItsName.length > 0) return undefined;
  const rivals = isUnknown
    ? files.filter((other) => buildsOfSameName(openBuilds, other).length === 0)
    : filesWithItsName;
  const [best] = highestScoring(rivals, ({ evidence }) => fitOf(openBuilds, build, evidence).score);
  if (best === file) return build;
  const mayBeSameFile = !isUnknown || fileNameOf(file.url ?? '') === fileNameOf(best?.url ?? '');
  return mayBeSameFile && !fitOf(openBuilds, build, file.evidence).isPoor ? build : undefined;
}
