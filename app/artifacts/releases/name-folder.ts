import { dirname } from 'pathe';
import { LIMITS } from '../../base/limits';
import { isInside, lastPart } from '../../base/text/paths';
import type { Build } from '../builds/build';
import {
  FRAMEWORK_FOLDER,
  folderName,
  isGenericFolder,
  isOutputFolder,
  isReleaseName,
  isSystemFolder,
} from './folder-names';
import type { BuildFolder } from './group-by-folder';

/** Gives `shop@2.4.0` or `shop` for a folder with a `package.json`, and otherwise null. */
export type PackageNamer = (folder: string) => string | null;

/** How many folders above a project may name its release, as in `releases/1.2.0/web/dist`. */
const LEVELS_ABOVE = 2;

function commonFolder([first, ...others]: BuildFolder['builds']): string {
  let folder = dirname(first.id);
  for (const { id } of others) {
    while (!isInside(id, folder) && folder !== dirname(folder)) folder = dirname(folder);
  }
  return folder;
}

/** `start` and the folders above it, the nearest first, as far as they belong to a project. */
function foldersUpFrom(start: string, top: string): string[] {
  const folders: string[] = [];
  let levelsLeft: number = LIMITS.projectLevels;
  for (let path = start; path !== dirname(path) && levelsLeft > 0; path = dirname(path)) {
    if (lastPart(path) === 'node_modules') break;
    if (!isInside(path, top)) levelsLeft--;
    folders.push(path);
  }
  return folders;
}

/**
 * The index of the project's folder: the first above the build's output that has a name of its own.
 * In `shop/dist/admin/js` that is `shop`, since the folders in the output are named by the build.
 */
function indexOfProject(folders: readonly string[], top: string): number {
  const levelsInside = folders.filter((path) => isInside(path, top)).length;
  const outermostOutput = folders.findLastIndex((path, index) => {
    const name = folderName(path);
    if (FRAMEWORK_FOLDER.test(name)) return true;
    if (index < levelsInside) return isGenericFolder(name);
    return index < levelsInside + LEVELS_ABOVE && isOutputFolder(name);
  });
  const index = folders.findIndex(
    (path, at) => at > outermostOutput && !isGenericFolder(folderName(path)),
  );
  return index === -1 ? folders.length - 1 : index;
}

function isOpenedAlone({ id, root }: Build): boolean {
  return id === root;
}

/**
 * Names a release from the folders around its builds. It starts at the builds and not at the opened
 * folder, so the name is the same whether `blue/dist`, `blue` or the folder above is opened.
 */
export function nameFolder({ path: top, builds }: BuildFolder, packageIn: PackageNamer): string {
  const folders = foldersUpFrom(commonFolder(builds), top);
  const projectIndex = indexOfProject(folders, top);
  const namesRelease = (path: string): boolean => isReleaseName(folderName(path));
  const inFramework = folders.findLastIndex((path) => FRAMEWORK_FOLDER.test(lastPart(path)));
  const above = folders.slice(projectIndex + 1, projectIndex + 1 + LEVELS_ABOVE);
  const numberedAbove = above.find(namesRelease);
  const [{ root, generatedPath }] = builds;

  for (const path of folders.slice(inFramework + 1, projectIndex + 1)) {
    // Prefer a folder's name, because `package.json` is often not updated for a release.
    if (namesRelease(path)) return folderName(path);
    const packageName = packageIn(path);
    if (!packageName) continue;
    // A number above what was opened may be anything, such as a CI job's.
    const isOpened = numberedAbove && isInside(numberedAbove.replace(/!$/, ''), root);
    return isOpened ? folderName(numberedAbove) : packageName;
  }
  if (numberedAbove) return folderName(numberedAbove);
  const project = folders[projectIndex];
  if (project && !isSystemFolder(project)) return folderName(project);
  if (builds.length === 1 && isOpenedAlone(builds[0])) return lastPart(generatedPath);
  return folderName(folders.findLast((path) => isInside(path, top)) ?? top) || top;
}
