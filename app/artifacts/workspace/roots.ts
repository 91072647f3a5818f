import type { WorkspaceEvent } from '../../api/host-api';
import { attempt, attemptAsync, Failure } from '../../base/failure';
import type { Files, Ports } from '../../base/ports';
import { pauseWhenDue } from '../../base/support/steps';
import { type Discovery, discover } from '../builds/discovery/discover';
import { MetadataReader } from '../builds/discovery/metadata-reader';
import type { OnProgress } from '../builds/discovery/walk';

/** Indexing lets other calls run, and reports its progress, this often. */
const PAUSE_EVERY_MILLISECONDS = 40;

function fingerprint({ builds, skipped, pages = [] }: Discovery, files: Files): string {
  const ofPages = pages.map((page) => [page, attempt(() => files.stat(page)?.version)]);
  return JSON.stringify([builds.map(({ id, version }) => [id, version]), skipped, ofPages]);
}

/** The opened files and folders. Each is indexed when opened, and again when it changes on disk. */
export class Roots {
  readonly metadataReader: MetadataReader;
  readonly found = new Map<string, Discovery>();
  private readonly watchers = new Map<string, () => void>();
  /** A summary of each watched path when it was last indexed, to tell whether it really changed. */
  private readonly fingerprints = new Map<string, string>();
  /** The current scan of each path. A scan that is no longer listed here cancels itself. */
  private readonly scans = new Map<string, symbol>();
  /** The paths that are being indexed again, and whether each has changed once more meanwhile. */
  private readonly refreshing = new Map<string, boolean>();

  constructor(
    private readonly ports: Ports,
    private readonly emit: (event: WorkspaceEvent) => void,
  ) {
    this.metadataReader = new MetadataReader(ports.files);
  }

  async open(path: string): Promise<Discovery> {
    const discovery = await this.scan(path, true);
    this.add(path, discovery);
    return discovery;
  }

  add(path: string, discovery: Discovery): void {
    this.found.set(path, discovery);
    this.watchers.get(path)?.();
    const stop = this.ports.watch?.(path, discovery.folders, () => this.refreshInTurn(path));
    if (!stop) return;
    this.watchers.set(path, stop);
    this.fingerprints.set(path, fingerprint(discovery, this.ports.files));
  }

  cancel(path: string): void {
    this.scans.delete(path);
  }

  close(path: string): void {
    this.cancel(path);
    this.found.delete(path);
    this.watchers.get(path)?.();
    this.watchers.delete(path);
    this.fingerprints.delete(path);
  }

  /** Lets a running scan finish. If each change cancelled it, a busy folder would never be indexed. */
  private async refreshInTurn(path: string): Promise<void> {
    if (this.refreshing.has(path)) {
      this.refreshing.set(path, true);
      return;
    }
    try {
      do {
        this.refreshing.set(path, false);
        await this.refresh(path);
      } while (this.refreshing.get(path));
    } finally {
      this.refreshing.delete(path);
    }
  }

  private async refresh(path: string): Promise<void> {
    const scanned = await attemptAsync(() => this.scan(path, false));
    const before = this.fingerprints.get(path);
    if (!before || (!scanned.ok && scanned.error.code === 'cancelled')) return;
    // Keep a deleted folder open: build tools delete their output folder and then write it again.
    const now = scanned.ok ? scanned.value : { builds: [], skipped: [scanned.error], folders: [] };
    this.add(path, now);
    if (this.fingerprints.get(path) !== before) this.emit({ type: 'changed', path });
  }

  private async scan(path: string, reportsProgress: boolean): Promise<Discovery> {
    const scan = Symbol(path);
    this.scans.set(path, scan);
    let hasReported = false;
    const pauseIfDue: OnProgress = pauseWhenDue((done, total) => {
      hasReported = reportsProgress;
      if (reportsProgress) this.emit({ type: 'indexing', path, done, total });
      return this.ports.pause();
    }, PAUSE_EVERY_MILLISECONDS);
    const onProgress: OnProgress = (done, total) => {
      if (this.scans.get(path) !== scan)
        throw new Failure('cancelled', `Opening ${path} was cancelled.`);
      return pauseIfDue(done, total);
    };
    try {
      const discovery = await discover(this.metadataReader, path, onProgress);
      await onProgress(1, 1);
      return discovery;
    } finally {
      if (this.scans.get(path) === scan) this.scans.delete(path);
      if (hasReported) this.emit({ type: 'indexed', path });
    }
  }
}
