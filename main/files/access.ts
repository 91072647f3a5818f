import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'pathe';
import { attempt } from '../../app/base/failure';
import { languageOf } from '../../app/base/languages';
import { LIMITS } from '../../app/base/limits';
import { parentOf } from '../../app/base/resolve-path';
import { isInside } from '../../app/base/text/paths';
import { absolutePath } from './system-paths';

const COMPRESSED = /\.(?:gz|br)$/i;
const BUILD_OUTPUT = /\.(?:wasm|bundle|jsbundle|hbc|map|map\.json)$/i;
/** Hidden folders that frameworks, hosts and package managers build or install into. */
const OUTPUT_FOLDERS = new Set(
  `.angular .astro .build .bun .deno .docusaurus .expo .meteor .netlify .next .nitro .nuxt
  .open-next .output .pnpm .quasar .react-router .redwood .serverless .solid .store .svelte-kit
  .tanstack .umi .umi-production .vercel .vinxi .vite .vitepress .vuepress .webpack .wrangler`.split(
    /\s+/,
  ),
);
/** Nuxt writes its build here. The rest of `.cache` belongs to other tools, and is not read. */
const NUXT_CACHE = '/node_modules/.cache/nuxt/';
const HIDDEN_NAME = /(?<![^/])\.[^/]*/g;
const PROJECT_MARKERS = ['package.json', '.git', 'tsconfig.json'];

/**
 * Which code may be read besides an opened path: that in the path's own folder (`opened-only`), or
 * also that in the project around it (`project`).
 */
export type Reach = 'opened-only' | 'project';

interface AllowedArea {
  readonly path: string;
  /** Allows only source files and maps, and no hidden folder except those in `OUTPUT_FOLDERS`. */
  readonly isCodeOnly: boolean;
  /** Allows only files directly in `path`, and none in its subfolders. */
  readonly isShallow?: boolean;
}

export function realPathOf(path: string): string {
  return absolutePath(realpathSync.native(path));
}

/**
 * True for the user's home folder, any folder above it, and a root. These are too broad to count as
 * one project.
 */
export function isHomeOrAbove(folder: string): boolean {
  const home = absolutePath(homedir());
  // On some systems `/home` is a link, so the same folder has a second path.
  const realHome = attempt(() => realPathOf(home));
  const homes = realHome.ok ? [home, realHome.value] : [home];
  return homes.some((each) => isInside(each, folder)) || folder === parentOf(folder);
}

function findProjectRoot(start: string): string | null {
  let folder = start;
  for (let level = 0; level <= LIMITS.projectLevels; level++) {
    if (isHomeOrAbove(folder)) return null;
    if (PROJECT_MARKERS.some((marker) => existsSync(join(folder, marker)))) return folder;
    folder = parentOf(folder);
  }
  return null;
}

function isSourceOrBuildFile(path: string): boolean {
  const unpacked = path.replace(COMPRESSED, '');
  return BUILD_OUTPUT.test(unpacked) || (languageOf(unpacked)?.isReadFromProject ?? false);
}

/**
 * Whether `path` is a source file or map inside `folder`. Hidden files and folders do not count,
 * except those in `OUTPUT_FOLDERS`.
 */
export function isCodeIn(folder: string, path: string): boolean {
  if (!isInside(path, folder)) return false;
  const hidden = path.slice(folder.length).replace(NUXT_CACHE, '/').match(HIDDEN_NAME) ?? [];
  return hidden.every((name) => OUTPUT_FOLDERS.has(name)) && isSourceOrBuildFile(path);
}

function covers(area: AllowedArea, path: string): boolean {
  if (area.isShallow && parentOf(path) !== area.path) return false;
  return area.isCodeOnly ? isCodeIn(area.path, path) : isInside(path, area.path);
}

/**
 * Decides what may be read. The paths in a map are untrusted, so they can reach only what the user
 * opened and the code near it.
 */
export class Access {
  private readonly areas = new Map<string, AllowedArea[]>();

  constructor(private readonly reach: Reach) {}

  /** Allows reading a path and the code near it. Throws if the path does not exist. */
  grant(opened: string): void {
    const isFolder = statSync(opened).isDirectory();
    const areas = [...new Set([opened, realPathOf(opened)])].flatMap((path) => {
      const folder = isFolder ? path : parentOf(path);
      const project = this.reach === 'project' ? findProjectRoot(folder) : null;
      const codeFolders = project ? [folder, project] : [folder];
      return [
        { path, isCodeOnly: false },
        ...codeFolders.map((codeFolder) => ({
          path: codeFolder,
          isCodeOnly: true,
          isShallow: isHomeOrAbove(codeFolder),
        })),
      ];
    });
    this.areas.set(opened, areas);
  }

  revoke(opened: string): void {
    this.areas.delete(opened);
  }

  /**
   * True for an opened path and the folders above it. The user chose these, so links in them are
   * trusted.
   */
  leadsToOpened(path: string): boolean {
    return [...this.areas.keys()].some((opened) => isInside(opened, path));
  }

  /**
   * True for a `package.json` in a folder whose code may be read, or beside an opened `.next`. Only
   * its name and version are used, to name a release.
   */
  allowsPackageFile(path: string): boolean {
    if (basename(path) !== 'package.json') return false;
    const folder = parentOf(path);
    // Next.js writes a nameless `package.json` into its output, which hides the project around it.
    const isNextProject =
      this.reach === 'project' &&
      [...this.areas.values()].flat().some((area) => isInside(area.path, join(folder, '.next')));
    return (isNextProject && !isHomeOrAbove(folder)) || this.allows(join(folder, 'index.js'));
  }

  allows(path: string): boolean {
    return [...this.areas.values()].some((areas) => areas.some((area) => covers(area, path)));
  }
}
