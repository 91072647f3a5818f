import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { highest } from '../../base/support/search';
import { fileNameOf } from '../../base/text/paths';
import { fitOf } from '../fit/fit';
import { buildsOfSameName } from './candidates';
import type { FileFrames } from './choose-builds';

/**
 * The build, of those that the person insists on, that answers for one of a trace's files.
 * A build takes the files of its name. With none, a lone build takes the one unknown file that fits it best.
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

  const naming = files.filter((other) => buildsOfSameName(openBuilds, other).includes(build));
  if (isUnknown && naming.length > 0) return undefined;
  const rivals = isUnknown
    ? files.filter((other) => buildsOfSameName(openBuilds, other).length === 0)
    : naming;
  const [best] = highest(rivals, ({ evidence }) => fitOf(openBuilds, build, evidence).score);
  if (best === file) return build;
  const mayBeSameFile = !isUnknown || fileNameOf(file.url ?? '') === fileNameOf(best?.url ?? '');
  return mayBeSameFile && !fitOf(openBuilds, build, file.evidence).isPoor ? build : undefined;
}
