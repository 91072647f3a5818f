import { dirname } from 'pathe';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { resolve } from '../../base/resolve-path';
import { isInside, tidySourceName } from '../../base/text/paths';

const ABSOLUTE_PATH = /^(?:\/|[a-z]:\/)/i;
const HOME_FOLDER = /^(?:(?:[a-z]:|\/mnt\/[a-z])?\/(?:home|Users)\/[^/]+|\/root)(?=\/)/i;
/** `webpack:///home/…`, where the third slash also starts the path. */
const EMPTY_HOST = /^[a-z][a-z\d+.-]+:\/\/\//i;
/** Stands for the home folder of a build that is not in one, such as `/builds/shop`. */
const TOP_FOLDERS = /^(?:[a-z]:)?(?:\/[^/]+){2}(?=\/)/i;
const PACKAGES = '/node_modules/';

/** The path on the machine that made the build, if the source's name spells it out. */
function absolutePathOf({ stage, source: { reference } }: StageSource): string | null {
  if (!reference) return null;
  const path = tidySourceName(reference);
  if (ABSOLUTE_PATH.test(path)) return path;
  if (EMPTY_HOST.test(reference) && HOME_FOLDER.test(`/${path}`)) return `/${path}`;
  // `../../../home/…` climbs to the root, and then names every folder on the way down.
  const climbsToRoot =
    reference.startsWith('../') && resolve(dirname(stage.mapPath), reference) === `/${path}`;
  return climbsToRoot && HOME_FOLDER.test(`/${path}`) ? `/${path}` : null;
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0] ?? '/');
  for (const path of paths)
    while (!isInside(path, folder) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** Shortens the sources' absolute paths, so that they do not show whose machine made the build. */
export class AuthorPaths {
  private readonly absolute = new Map<StageSource['source'], string>();
  /** What is removed from the project's own sources. Their common folder keeps its name. */
  private readonly aboveProject: string;
  /** The folders that identify the author. */
  private readonly privateFolders = new Set<string>();

  constructor(first: Stage, sources: readonly StageSource[]) {
    for (const each of sources) {
      const path = absolutePathOf(each);
      if (path) this.absolute.set(each.source, path);
    }
    const paths = [...this.absolute.values()];
    this.aboveProject = dirname(commonFolder(paths.filter((path) => !path.includes(PACKAGES))));
    const homes = [first.mapPath, ...paths].map((path) => HOME_FOLDER.exec(path));
    homes[0] ??= TOP_FOLDERS.exec(first.mapPath);
    for (const home of homes) if (home) this.privateFolders.add(home[0]);
    if (this.aboveProject.lastIndexOf('/') > 0) this.privateFolders.add(this.aboveProject);
  }

  /** Null if the source's name can stay as it is. */
  shortNameOf({ source }: StageSource): string | null {
    const path = this.absolute.get(source);
    if (!path) return null;
    if (path.includes(PACKAGES)) return path.slice(path.indexOf(PACKAGES) + 1);
    const home = HOME_FOLDER.exec(path)?.[0] ?? '';
    const above = isInside(path, this.aboveProject) ? this.aboveProject : '';
    return path.slice(Math.max(home.length, above.length)).replace(/^(?:[a-z]:)?\/+/i, '');
  }

  /**
   * Warns if the author's folders are still named. Code cannot be changed without moving the
   * positions that its map describes.
   */
  warningsAbout(texts: readonly string[]): string[] {
    const isMentioned = (folder: string): boolean => {
      const path = `${folder}/`;
      const onWindows = ['\\', '\\\\', '\\\\\\\\'].map((slash) => path.replaceAll('/', slash));
      const spellings = [path, encodeURIComponent(path), ...onWindows];
      return texts.some((text) => spellings.some((spelling) => text.includes(spelling)));
    };
    const folder = [...this.privateFolders].find(isMentioned);
    return folder
      ? [`The code or the map still mentions ${folder}, where it cannot be removed.`]
      : [];
  }
}
