import type { Result } from '../../base/failure';
import { lazy } from '../../base/support/lazy';
import type { Build } from '../builds/build';
import type { MapReference } from '../lookup/stage';
import type { Download } from '../remote/downloader';
import type { Fetcher } from '../remote/fetcher';

/** Holds a workspace's fetcher. The fetching code is loaded only when a trace first needs it. */
export class Remote {
  /** Null while offline, and until the first trace. */
  fetcher: Fetcher | null = null;
  private load: (() => Promise<Fetcher>) | null = null;

  get isOffline(): boolean {
    return this.load === null;
  }

  /** Changes whenever a fetch may have changed an answer. */
  get revision(): number {
    return this.fetcher?.builds.revision ?? 0;
  }

  /** By debug ID or URL. */
  get builds(): ReadonlyMap<string, Build> {
    return this.fetcher?.builds.byKey ?? new Map();
  }

  /** Replaces the fetcher, and so forgets all earlier downloads and failures. */
  connect(create: (() => Promise<Fetcher>) | null): void {
    this.fetcher = null;
    this.load = create && lazy(create);
  }

  async ready(): Promise<Fetcher | null> {
    const { load } = this;
    const fetcher = (await load?.()) ?? null;
    // The settings changed while the fetcher was loading.
    if (load !== this.load) return this.ready();
    this.fetcher = fetcher;
    return fetcher;
  }

  fileAt(path: string): Download | undefined {
    return this.fetcher?.builds.folderOf(path)?.files.get(path);
  }

  linked(link: MapReference): Result<string> | undefined {
    return this.fetcher?.builds.folderOf(link.from)?.linked(link);
  }
}
