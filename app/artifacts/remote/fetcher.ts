import { type Reason, toReason } from '../../base/failure';
import { displayUrl, parseWebUrl, requestUrl } from '../../base/web-url';
import type { RawFrame } from '../../reports/raw-trace';
import type { Build } from '../builds/build';
import type { Catalog } from '../builds/catalog';
import { type WantedFile, wantedDebugId } from '../builds/wanted-file';
import type { Stage } from '../lookup/stage';
import { wrongDebugId } from './content-checks';
import type { Downloader } from './downloader';
import { type FetchPolicy, notAllowed } from './fetch-policy';
import { fetchSources } from './fetch-sources';
import { FetchedBuilds } from './fetched-builds';
import { fetchByDebugId } from './from-symbol-server';
import { fetchByUrl } from './from-url';
import { RecentDownloads, Requests } from './requests';

/** Fetches missing builds and sources, from the places that the network settings allow. */
export class Fetcher {
  readonly builds = new FetchedBuilds();
  private readonly recent: RecentDownloads;

  constructor(
    private readonly policy: FetchPolicy,
    download: Downloader,
  ) {
    this.recent = new RecentDownloads(download);
  }

  /** The requests for one trace share a limit. */
  startRequests(): Requests {
    return new Requests(this.policy, this.recent);
  }

  /** Asks the symbol servers by debug ID, and then the file's own URL. */
  async fetchBuild(requests: Requests, catalog: Catalog, wanted: WantedFile): Promise<void> {
    const debugId = wantedDebugId(catalog, wanted);
    if (debugId && this.policy.symbolServers.length > 0) {
      await this.builds.fetchOnce(debugId, true, () =>
        fetchByDebugId(requests, debugId, wanted.url),
      );
      // Stop only if the ID came from the report. An ID from an open bundle may be of another
      // release.
      if (wanted.debugId && this.builds.at(debugId)) return;
    }
    const url = parseWebUrl(wanted.url ?? '');
    if (!url || !this.policy.covers(url)) return;
    await this.builds.fetchOnce(requestUrl(url), false, () => fetchByUrl(requests, url));
  }

  /**
   * Fetches the sources that the frames point to and the map does not embed. Only for a fetched
   * build.
   */
  async fetchSources(
    requests: Requests,
    build: Build,
    stage: Stage,
    frames: readonly RawFrame[],
  ): Promise<void> {
    const folder = this.builds.folderOf(build.id);
    if (folder && (await fetchSources(requests, folder, stage, frames))) this.builds.revision++;
  }

  /** Why a file was not fetched. Null if no fetch failed or was refused. */
  explain(catalog: Catalog, wanted: WantedFile): Reason | null {
    const { url: frameUrl, debugId } = wanted;
    const reasons = [this.builds.failureOf(wantedDebugId(catalog, wanted) ?? '')];
    const url = parseWebUrl(frameUrl ?? '');
    if (url && this.policy.covers(url)) {
      const servedId = this.builds.at(requestUrl(url))?.build.debugId;
      const isOtherBuild = debugId && servedId && servedId !== debugId;
      const failure = this.builds.failureOf(requestUrl(url));
      reasons.push(
        isOtherBuild ? toReason(wrongDebugId(displayUrl(url), servedId, debugId)) : failure,
      );
    } else if (url && this.policy.hasPrefixes) reasons.push(toReason(notAllowed(url)));
    const given = reasons.flatMap((reason) => reason ?? []);
    if (!given[0]) return null;
    return { code: given[0].code, text: given.map(({ text }) => text).join(' ') };
  }
}
