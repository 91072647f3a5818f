import { dirname, join } from 'pathe';
import { attempt } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { getOrCompute } from '../../base/support/lazy';
import { highestScoring } from '../../base/support/search';
import { isInside, lastPart, pathOf } from '../../base/text/paths';
import { type Build, hasMap } from './build';
import { describePage } from './discovery/describe-page';
import { type Discovery, discoverFile } from './discovery/discover';
import type { MetadataReader } from './discovery/metadata-reader';
import {
  generatedPathOf,
  isBundleName,
  isMapName,
  isPageName,
  withoutCompression,
} from './file-kinds';
import { isFile } from './find-map';
import type { LocalBuilds } from './local-builds';
import { sharedTrailingFolders } from './names';

/**
 * Web URLs, and the schemes that Electron, Capacitor, Ionic and Tauri apps serve their pages from.
 */
const PAGE_URL = /^(?:https?|app|capacitor|ionic|tauri):\/\//;
/** Chrome's console shortens a page's URL to `(index)`, `?id=3` or `cart/`. */
const SHORT_PAGE_URL = /^(?:\(index\)$|([\w%-]+\/)?(?:\?|$))/;
/** `@scope/lib` in `@scope/lib/src/a.ts`, with any folders of other packages before it. */
const PACKAGE_FOLDER = /^(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+/;
/** Limits on the search of one package. A framework can have thousands of folders and maps. */
const MAX_PACKAGE_FOLDERS = 200;
const MAX_PACKAGE_MAPS = 500;
const NODE_MODULES = '/node_modules/';
/** The package and the file in `https://unpkg.com/@scope/lib@1.2.0/dist/lib.js`. */
const CDN_PACKAGE_FILE = /\/((?:@[^/]+\/)?[^/@]+)@\d[^/]*(\/.+)$/;

/**
 * Paths below a local `node_modules` folder where a frame's file may be, the most similar to the
 * frame's path first.
 */
function pathsInPackages(url: string): string[] {
  const path = `/${pathOf(url)}`;
  const [, ...nested] = path.split(NODE_MODULES);
  const installed = nested.map((_, from) => nested.slice(from).join(NODE_MODULES));
  const plain = installed.at(-1) ?? CDN_PACKAGE_FILE.exec(path)?.slice(1).join('');
  if (!plain || path.includes('/../')) return [];
  // pnpm links indirect dependencies into `.pnpm/node_modules`.
  return [...new Set([...installed, plain, `.pnpm/node_modules/${plain}`])];
}

/** The files that may be served at a page's URL: `/cart` is `cart.html` or `cart/index.html`. */
export function pagePaths(url: string): string[] {
  const path = pathOf(url);
  if (isPageName(path)) return [withoutCompression(path)];
  const short = url === '' ? null : SHORT_PAGE_URL.exec(url);
  if (short) return [join('/', short[1] ?? '', 'index.html')];
  if (!PAGE_URL.test(url) || /\.\w+$/.test(path)) return [];
  return [`${path}.html`, join('/', path, 'index.html')];
}

/**
 * Installed packages and HTML pages. Indexing skips them, and each is read only when a frame names
 * it.
 */
export class UnindexedBuilds {
  private readonly described = new Map<string, Build | null>();
  private readonly packageBuilds = new Map<string, Build[]>();
  /**
   * These map each page, and each `node_modules` folder in or above an opened path, to that opened
   * path.
   */
  private readonly pages = new Map<string, string>();
  private readonly packageFolders = new Map<string, string>();

  constructor(
    roots: ReadonlyMap<string, Discovery>,
    private readonly metadataReader: MetadataReader,
    private readonly indexed: LocalBuilds,
  ) {
    for (const [root, { pages = [], packageFolders = [] }] of roots) {
      for (const page of pages) this.pages.set(page, root);
      for (const folder of packageFolders) this.packageFolders.set(folder, root);
      let folder = root;
      for (let level = 0; level <= LIMITS.projectLevels; level++) {
        folder = dirname(folder);
        getOrCompute(this.packageFolders, join(folder, 'node_modules'), () => root);
      }
    }
  }

  byId(id: string): Build | undefined {
    return getOrCompute(this.described, id, () => this.describe(id)) ?? undefined;
  }

  /** The pages and `node_modules` folders that were found through an opened path. */
  pathsFrom(root: string): string[] {
    return [...this.pages, ...this.packageFolders].flatMap(([path, from]) =>
      from === root ? path : [],
    );
  }

  /**
   * The installed files that a frame names. The path before `node_modules` is from another machine,
   * and is ignored.
   */
  inPackages(url: string): Build[] {
    const paths = pathsInPackages(url);
    if (!paths.some(isBundleName)) return [];
    return [...this.packageFolders.keys()].flatMap((folder) => {
      for (const path of paths) {
        const build = this.byId(`${folder}/${path}`);
        if (build) return build;
      }
      return [];
    });
  }

  /**
   * The builds with a map in the frame's installed package. The frame's file may be a source of one
   * of them.
   */
  mapsOfPackage(url: string): Build[] {
    const packages = pathsInPackages(url).flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
    return [...this.packageFolders.keys()].flatMap((folder) => {
      const found = packages.map((name) =>
        getOrCompute(this.packageBuilds, `${folder}/${name}`, () =>
          this.buildsBelow(`${folder}/${name}`),
        ),
      );
      return found.find(({ length }) => length > 0) ?? [];
    });
  }

  /** The pages at a URL that have a script with a map. */
  pagesAt(url: string): Build[] {
    return pagePaths(url).flatMap((path) => {
      const isFolderPage = lastPart(path) === 'index.html' && dirname(path).length > 1;
      return this.pagesNamed(path, isFolderPage ? 1 : 0);
    });
  }

  /** A single-page app serves its top page at every route, and under any base path. */
  topPagesFor(url: string): Build[] {
    const mayBeRoute = pagePaths(url).some((path) => lastPart(path) === 'index.html');
    return mayBeRoute ? this.pagesNamed('/index.html', 0) : [];
  }

  /**
   * The pages with this file name whose folders best match `path`, since a site can have an
   * `index.html` in every folder. Of equal matches, one in a subfolder of another is dropped.
   */
  private pagesNamed(path: string, minFolders: number): Build[] {
    const named = [...this.pages.keys()].filter(
      (page) =>
        lastPart(withoutCompression(page)) === lastPart(path) &&
        sharedTrailingFolders(path, page) >= minFolders,
    );
    const closest = highestScoring(named, (page) => sharedTrailingFolders(path, page));
    const folders = new Set(closest.map(dirname));
    const isBelowOther = (folder: string): boolean =>
      folder !== dirname(folder) && (folders.has(dirname(folder)) || isBelowOther(dirname(folder)));
    return closest.flatMap((page) => (isBelowOther(dirname(page)) ? [] : (this.byId(page) ?? [])));
  }

  /** Searches breadth first, because a package's main bundles are near its top folder. */
  private buildsBelow(top: string): Build[] {
    const maps: string[] = [];
    const folders = [top];
    for (const folder of folders) {
      const entries = attempt(() => this.metadataReader.files.list(folder));
      for (const { name, kind } of entries.ok ? entries.value : []) {
        if (kind === 'file' && isMapName(name)) maps.push(`${folder}/${name}`);
        if (kind === 'folder' && name !== 'node_modules' && folders.length < MAX_PACKAGE_FOLDERS)
          folders.push(`${folder}/${name}`);
      }
    }
    const bundles = maps.map(generatedPathOf).filter(isBundleName).slice(0, MAX_PACKAGE_MAPS);
    return bundles.flatMap((path) => this.byId(path) ?? []).filter(hasMap);
  }

  private describe(path: string): Build | null {
    if (this.indexed.byId(path)) return null;
    const { files } = this.metadataReader;
    const build = attempt(() => {
      const pageRoot = this.pages.get(path);
      if (pageRoot) return describePage(files, pageRoot, path, this.indexed.builds);
      const [, root] = [...this.packageFolders].find(([folder]) => isInside(path, folder)) ?? [];
      if (!root || !isBundleName(path) || !isFile(files, path)) return null;
      return { ...discoverFile(this.metadataReader, path), root };
    });
    return build.ok ? build.value : null;
  }
}
