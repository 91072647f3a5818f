import { setImmediate } from 'node:timers/promises';
import type { NetworkSettings } from '../../app/api/network-settings';
import { isVisualiserLink } from '../../app/api/shared-names';
import type { Discovery } from '../../app/artifacts/builds/discovery/discover';
import type { Fetcher } from '../../app/artifacts/remote/fetcher';
import { Workspace } from '../../app/artifacts/workspace/workspace';
import { attemptAsync, type Result } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import type { ParseSyntax } from '../../app/base/ports';
import type { RangeOption } from '../../app/maps/dialects/range-mappings';
import { defaultCacheFolder } from '../cache/cache-folder';
import { IndexCache } from '../cache/index-cache';
import { Access, type Reach } from '../files/access';
import { ArchiveFiles } from '../files/archive-files';
import { DiskFiles } from '../files/disk-files';
import { withFileErrors } from '../files/file-errors';
import { absolutePath } from '../files/system-paths';
import { watchFolders } from '../files/watch-folders';
import type { ConnectionOptions } from '../network/http';
import { compressedLength } from './compressed-length';

/** What an opened path holds: builds, or original sources that their maps do not embed. */
export type Role = 'artifacts' | 'sources';

export interface EngineOptions extends ConnectionOptions {
  readonly reach?: Reach;
  /** Needed only to name functions. Other commands leave it out, to save loading the parser. */
  readonly parseSyntax?: ParseSyntax;
  readonly rangeEncoding?: RangeOption;
  /** Whether to index an opened folder again when its files change. */
  readonly watches?: boolean;
  /** What may be fetched. Without it, no request is made. */
  readonly network?: NetworkSettings;
  /** Where to store fetched files and indexes, in place of the user's default cache folder. */
  readonly cacheFolder?: string;
}

function openIndexCache(cacheFolder = defaultCacheFolder()): IndexCache | null {
  if (process.env.MAPSCOPE_INDEX_CACHE === 'off') return null;
  return new IndexCache(`${absolutePath(cacheFolder)}/indexes`, LIMITS.indexCacheBytes);
}

/** The engine on the local disk. The window, the server and the command line each hold one. */
export class LocalEngine {
  readonly workspace: Workspace;
  private readonly cacheFolder: string | undefined;
  private readonly connectionOptions: ConnectionOptions;
  /** The current settings. Change them with `setNetwork`. */
  network: NetworkSettings | null = null;
  private readonly access: Access;

  constructor({
    reach = 'project',
    parseSyntax = () => null,
    rangeEncoding = 'auto',
    watches,
    network,
    findSystemProxy,
    usesGlobalFetch,
    cacheFolder,
  }: EngineOptions = {}) {
    this.cacheFolder = cacheFolder;
    this.connectionOptions = { findSystemProxy, usesGlobalFetch };
    this.access = new Access(reach);
    const files = new ArchiveFiles(new DiskFiles(this.access, openIndexCache(cacheFolder)));
    const packageFiles = new DiskFiles({
      allows: (path) => this.access.allowsPackageFile(path),
      leadsToOpened: (path) => this.access.leadsToOpened(path),
    });
    const watch = watches ? watchFolders : undefined;
    this.workspace = new Workspace(
      { files, packageFiles, parseSyntax, compressedLength, pause: () => setImmediate(), watch },
      rangeEncoding,
    );
    this.workspace.findOwnership = async (folders, query) => {
      const { findOwnership } = await import('../git/find-ownership');
      return findOwnership(folders, query);
    };
    this.workspace.subscribe((event) => {
      if (event.type !== 'closed') return;
      this.access.revoke(event.path);
      files.keepOnly((archive) => this.access.allows(archive));
    });
    if (network) this.setNetwork(network);
  }

  /** Applies the settings immediately. Does nothing if they equal the current ones. */
  setNetwork(settings: NetworkSettings): void {
    const { symbolServers, allowedPrefixes, rewrites } = settings;
    const isOffline = symbolServers.length + allowedPrefixes.length + rewrites.length === 0;
    const isSame = JSON.stringify(settings) === JSON.stringify(this.network);
    this.network = settings;
    if (isSame || (isOffline && this.workspace.isOffline)) return;
    const load = async (): Promise<Fetcher> => {
      const { createFetcher } = await import('../network/create-fetcher');
      return createFetcher(settings, this.cacheFolder, this.connectionOptions);
    };
    this.workspace.setFetcherFactory(isOffline ? null : load);
  }

  /** Allows the engine to read a path that the user named. Returns the absolute path. */
  grant(typedPath: string): string {
    const path = absolutePath(typedPath);
    withFileErrors(typedPath, () => this.access.grant(path));
    return path;
  }

  open(typedPath: string, role: Role): Promise<Result<Discovery | null>> {
    return attemptAsync(() => {
      if (role === 'artifacts' && isVisualiserLink(typedPath))
        return this.workspace.openLink(typedPath);
      const path = this.grant(typedPath);
      if (role === 'artifacts') return this.workspace.open(path);
      this.workspace.addSourceFolder(path);
      return null;
    });
  }
}
