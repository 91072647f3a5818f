import { basename, dirname, relative } from 'pathe';
import type { WorkspaceEvent } from '../../api/host-api';
import type { FindOwnership } from '../../api/ownership';
import { splitStageId } from '../../api/stage-id';
import { Failure, type Result, unwrap } from '../../base/failure';
import { FETCHED_ROOT, isFetchedPath, readablePath } from '../../base/fetched-paths';
import { LIMITS } from '../../base/limits';
import type { Files, Ports } from '../../base/ports';
import { getOrCompute, memoBy } from '../../base/support/lazy';
import { SourceParser } from '../../base/syntax/source-parser';
import type { GeneratedText } from '../../base/text/peek';
import type { RangeOption } from '../../maps/dialects/range-mappings';
import type { Build } from '../builds/build';
import { Catalog } from '../builds/catalog';
import { type Discovery, discoverFile } from '../builds/discovery/discover';
import { LocalBuilds } from '../builds/local-builds';
import type { OpenBuilds, StageFinder } from '../builds/open-builds';
import { UnindexedBuilds } from '../builds/unindexed-builds';
import { sourceByKey } from '../lookup/sources';
import type { Stage, StageContext } from '../lookup/stage';
import type { Release } from '../releases/release';
import { Releases } from '../releases/releases';
import { withFetchedFiles } from '../remote/fetched-files';
import type { Fetcher } from '../remote/fetcher';
import { withSharedFiles } from '../shared/shared-content';
import { BuildCache } from './build-cache';
import { InMemoryFolders } from './in-memory-folders';
import { Remote } from './remote';
import { Roots } from './roots';

/** The fake folder that opened links are listed in. */
const LINK_ROOT = '/<link>';

const knownNames = memoBy<Build, string>();
const knownReleases = new WeakMap<Catalog, Releases>();

/**
 * The path from the opened folder. If several paths are open, it starts with that folder's name.
 */
function displayNameOf({ id, root }: Build, isOnlyRoot: boolean): string {
  if (isFetchedPath(id)) return readablePath(id);
  const isInArchive = id.startsWith(`${root}!`);
  const folder = isInArchive ? `${root}!` : root;
  const from = root === id ? dirname(root) : folder;
  return relative(isOnlyRoot ? from : dirname(from), id).replace('!/', '/');
}

/** The files and folders that the user has opened, and the builds in them. */
export class Workspace implements OpenBuilds, StageFinder {
  readonly files: Files;
  readonly packageFiles: Ports['packageFiles'];
  readonly compressedLength: Ports['compressedLength'];
  readonly parser: SourceParser;
  /** Lets waiting calls run, in the middle of long work. */
  readonly pause: Ports['pause'];
  readonly sourceFolders = new Set<string>();
  /** Set by a host that can run git. */
  findOwnership: FindOwnership | null = null;
  readonly inMemory: InMemoryFolders;
  readonly remote = new Remote();
  private readonly opened: Roots;
  private readonly cache: BuildCache;
  private readonly listeners = new Set<(event: WorkspaceEvent) => void>();
  /** Maps an opened bundle to the separately opened map that it replaced, or the reverse. */
  private readonly replacedPaths = new Map<string, string>();
  private linkCount = 0;
  private onDisk: Pick<Catalog, 'local' | 'unindexed'> | null = null;
  private current: { catalog: Catalog; remoteRevision: number } | null = null;

  constructor(ports: Ports, rangeEncoding: RangeOption) {
    const local = withSharedFiles(ports.files, (root) => this.roots.get(root)?.shared);
    const files = withFetchedFiles(local, (path) => this.remote.fileAt(path));
    this.files = files;
    this.packageFiles = ports.packageFiles;
    this.compressedLength = ports.compressedLength;
    this.pause = ports.pause;
    this.parser = new SourceParser(ports.parseSyntax);
    this.inMemory = new InMemoryFolders(
      (inMemory) => new Workspace({ ...ports, files: inMemory, watch: undefined }, rangeEncoding),
    );
    this.opened = new Roots({ ...ports, files }, (event) => this.handleEvent(event));
    this.cache = new BuildCache((build) => this.contextOf(build, rangeEncoding), LIMITS.cacheBytes);
  }

  get roots(): ReadonlyMap<string, Discovery> {
    return this.opened.found;
  }

  /** Returns a new object whenever the builds change, so callers can use it as a cache key. */
  get catalog(): Catalog {
    const remoteRevision = this.remote.revision;
    if (this.current?.remoteRevision === remoteRevision) return this.current.catalog;
    this.onDisk ??= this.listBuilds();
    const { local, unindexed } = this.onDisk;
    this.current = { catalog: new Catalog(local, unindexed, this.remote.builds), remoteRevision };
    return this.current.catalog;
  }

  get releases(): Releases {
    return getOrCompute(knownReleases, this.catalog, () => new Releases(this));
  }

  /** No server or URL prefix is allowed, so `withFetcher` has nothing to do. */
  get isOffline(): boolean {
    return this.remote.isOffline;
  }

  get fetcher(): Fetcher | null {
    return this.remote.fetcher;
  }

  /** Returns a function that unsubscribes. */
  subscribe(listener: (event: WorkspaceEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async open(path: string): Promise<Discovery> {
    const discovery = await this.opened.open(path);
    const [only] = discovery.builds;
    if (only?.id === path) this.replaceCounterpartOf(only);
    this.handleEvent({ type: 'opened', path });
    return discovery;
  }

  /** Runs some fetching, unless the workspace is offline, and tells the listeners if files arrived. */
  async withFetcher(fetch: (fetcher: Fetcher) => Promise<void>): Promise<void> {
    const fetcher = this.isOffline ? null : await this.remote.ready();
    if (!fetcher) return;
    const { arrivals } = fetcher.builds;
    await fetch(fetcher);
    if (fetcher.builds.arrivals !== arrivals) this.notifyListeners({ type: 'fetched' });
  }

  /** Pass null to go offline. Earlier downloads and failures are forgotten in both cases. */
  setFetcherFactory(createFetcher: (() => Promise<Fetcher>) | null): void {
    this.remote.connect(createFetcher);
    this.current = null;
    this.notifyListeners({ type: 'changed', path: FETCHED_ROOT });
  }

  /** Opens one bundle or map. */
  openFile(path: string): Build {
    const build = discoverFile(this.opened.metadataReader, path);
    this.opened.add(path, { builds: [build], skipped: [], folders: [] });
    this.handleEvent({ type: 'opened', path });
    return build;
  }

  /** Opens the build in a link to evanw's source map visualiser, which holds all of its files. */
  async openLink(link: string): Promise<Discovery> {
    const { openVisualiserLink } = await import('../shared/open-shared');
    const root = `${LINK_ROOT}/Link ${this.linkCount + 1}`;
    const discovery = openVisualiserLink(root, link);
    this.linkCount++;
    this.opened.add(root, discovery);
    this.handleEvent({ type: 'opened', path: root });
    return discovery;
  }

  addSourceFolder(path: string): void {
    if (this.files.stat(path)?.kind !== 'folder') {
      throw new Failure(
        'not-a-folder',
        `${path} is not a folder, so it cannot be added as a source folder.`,
      );
    }
    this.sourceFolders.add(path);
    this.handleEvent({ type: 'opened', path });
  }

  /** Also cancels the indexing of a path that is still being opened. */
  close(path: string): void {
    this.remote.fetcher?.builds.close(path);
    this.opened.close(path);
    this.sourceFolders.delete(path);
    this.handleEvent({ type: 'closed', path });
    const counterpart = this.replacedPaths.get(path);
    this.replacedPaths.delete(path);
    if (counterpart && !this.roots.has(counterpart)) this.close(counterpart);
  }

  /** The build's path from the opened folder, with that folder's name if several are open. */
  nameOf(build: Build): string {
    const isOnlyRoot = this.roots.size === 1;
    return knownNames(build, Number(isOnlyRoot), () => displayNameOf(build, isOnlyRoot));
  }

  releaseOf(build: Build): Release {
    return this.releases.of(build);
  }

  bundleOf(build: Build): GeneratedText | null {
    return this.cache.open(build).bundle();
  }

  stageOf(build: Build): Result<Stage> {
    return this.cache.open(build).stage();
  }

  buildById(stageId: string): Build {
    const [id = ''] = splitStageId(stageId);
    const build = this.catalog.byId(id);
    if (!build) throw new Failure('unknown-build', `${basename(id)} is no longer open.`);
    return build;
  }

  stageById(id: string): Stage {
    let stage = unwrap(this.stageOf(this.buildById(id)));
    for (const key of splitStageId(id).slice(1)) {
      const found = sourceByKey(stage, key);
      stage = found.stage.next(found.source).stage?.detached() ?? stage;
    }
    return stage;
  }

  /** A shared build is someone else's, so its map can reach neither the disk nor fetched files. */
  private contextOf({ root }: Build, rangeEncoding: RangeOption): StageContext {
    const shared = this.roots.get(root)?.shared;
    if (shared) {
      const { files, savedMapOf } = shared;
      return { files, savedMapOf, sourceFolders: new Set(), rangeEncoding };
    }
    const { files, sourceFolders } = this;
    return { files, sourceFolders, rangeEncoding, linked: (link) => this.remote.linked(link) };
  }

  private listBuilds(): Pick<Catalog, 'local' | 'unindexed'> {
    const found = [...this.roots.values()].flatMap(({ builds }) => builds);
    const local = new LocalBuilds(found, this.files);
    return { local, unindexed: new UnindexedBuilds(this.roots, this.opened.metadataReader, local) };
  }

  /**
   * When a bundle and its map are opened one after the other, the second replaces the first. They
   * are then listed and closed as one build.
   */
  private replaceCounterpartOf({ id, bundlePath, map }: Build): void {
    const counterpart = id === bundlePath && map.kind === 'file' ? map.path : bundlePath;
    if (!counterpart || counterpart === id) return;
    if (this.roots.has(counterpart)) this.replacedPaths.set(id, counterpart);
    this.opened.close(counterpart);
  }

  private handleEvent(event: WorkspaceEvent): void {
    if (event.type !== 'indexing' && event.type !== 'indexed') {
      this.onDisk = null;
      this.current = null;
      this.cache.clear();
    }
    this.notifyListeners(event);
  }

  private notifyListeners(event: WorkspaceEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
