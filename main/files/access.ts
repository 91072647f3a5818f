import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, normalize } from 'pathe';
import { languageOf } from '../../app/base/languages';
import { LIMITS } from '../../app/base/limits';
import { isInside } from '../../app/base/text/paths';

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
/** Nuxt builds here. The other folders in `.cache` are other tools' own. */
const NUXT_CACHE = '/node_modules/.cache/nuxt/';
const PROJECT_MARKERS = ['package.json', '.git', 'tsconfig.json'];

/** How far beyond an opened path its neighbours may be read. */
export type Reach = 'opened-only' | 'project';

interface Area {
  readonly path: string;
  /** Only source files and maps, and nothing hidden but a framework's output. */
  readonly isCodeOnly: boolean;
  /** Nothing in the folders below it. */
  readonly isShallow?: boolean;
}

export function realPathOf(path: string): string {
  return normalize(realpathSync.native(path));
}

/** Such a folder holds all of a person's projects. */
function holdsHome(folder: string): boolean {
  return isInside(normalize(homedir()), folder) || folder === dirname(folder);
}

function projectAround(start: string): string | null {
  let folder = start;
  for (let level = 0; level <= LIMITS.projectLevels; level++) {
    if (holdsHome(folder)) return null;
    if (PROJECT_MARKERS.some((marker) => existsSync(join(folder, marker)))) return folder;
    folder = dirname(folder);
  }
  return null;
}

function isSourceOrBuildFile(path: string): boolean {
  const unpacked = path.replace(COMPRESSED, '');
  return BUILD_OUTPUT.test(unpacked) || (languageOf(unpacked)?.isReadFromProject ?? false);
}

/** A source file or map inside the folder. Of hidden folders, only a framework's output is entered. */
export function isCodeIn(folder: string, path: string): boolean {
  if (!isInside(path, folder) || !isSourceOrBuildFile(path)) return false;
  const names = path.slice(folder.length).replace(NUXT_CACHE, '/').split('/');
  return names.every((name) => !name.startsWith('.') || OUTPUT_FOLDERS.has(name));
}

function covers(area: Area, path: string): boolean {
  if (area.isShallow && dirname(path) !== area.path) return false;
  return area.isCodeOnly ? isCodeIn(area.path, path) : isInside(path, area.path);
}

/**
 * Decides what may be read. A map's paths are chosen by a stranger, so they reach only what the
 * person opened, and the code beside it.
 */
export class Access {
  private readonly areas = new Map<string, Area[]>();

  constructor(private readonly reach: Reach) {}

  /** Throws where the path does not exist. */
  grant(opened: string): void {
    const isFolder = statSync(opened).isDirectory();
    const areas = [...new Set([opened, realPathOf(opened)])].flatMap((path) => {
      const folder = isFolder ? path : dirname(path);
      const project = this.reach === 'project' ? projectAround(folder) : null;
      const neighbours = project ? [folder, project] : [folder];
      return [
        { path, isCodeOnly: false },
        ...neighbours.map((near) => ({ path: near, isCodeOnly: true, isShallow: holdsHome(near) })),
      ];
    });
    this.areas.set(opened, areas);
  }

  revoke(opened: string): void {
    this.areas.delete(opened);
  }

  /** An opened path, or a folder above one. The person chose the way there. */
  leadsToOpened(path: string): boolean {
    return [...this.areas.keys()].some((opened) => isInside(opened, path));
  }

  /** A `package.json` where code may be read. It gives a build's version, and is never shown. */
  allowsPackageFile(path: string): boolean {
    return basename(path) === 'package.json' && this.allows(join(dirname(path), 'index.js'));
  }

  allows(path: string): boolean {
    return [...this.areas.values()].some((areas) => areas.some((area) => covers(area, path)));
  }
}
