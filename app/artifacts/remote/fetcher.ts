import { LRUCache } from 'lru-cache';
import { LIMITS } from '../../base/limits';
import { addressOf, parseWebUrl, shownUrl } from '../../base/web-url';
import type { Catalog } from '../builds/catalog';
import { type Sought, wantedDebugId } from '../../symbolicate/choice/candidates';
import { type Choice, chooseBuilds } from '../../symbolicate/choice/choose-builds';
import { type Reason, toReason } from '../../base/failure';
import { traceKey } from '../../symbolicate/fit/trace-key';
import type { Downloader } from '../../base/ports';
import type { RawTrace } from '../../reports/raw-trace';
import type { Workspace } from '../workspace/workspace';
import { wrongDebugId } from './content-checks';
import { fetchSources } from './fetch-sources';
import { FetchedBuilds } from './fetched-builds';
import { isFetchedPath } from '../../base/fetched-paths';
import { fetchByDebugId } from './from-symbol-server';
import { fetchByUrl } from './from-url';
import { RecentDownloads, Requests } from './requests';
import { notAllowed, type Routes } from './routes';

const SETTLED_CHARACTERS = 8_000_000;

/** A local build that has the debug ID, or fits by path, needs no request. */
function isAnsweredLocally(choice: Choice): boolean {
  if (choice.kind === 'missing' || isFetchedPath(choice.winner.build.id)) return false;
  const { basis } = choice.winner;
  return basis === 'debug-id' || (basis === 'path' && choice.misfit === null);
}

/** Brings in what traces need, from the places that one set of settings allows. */
export class Fetcher {
  readonly builds = new FetchedBuilds();
  private readonly recent: RecentDownloads;
  /** Traces that want nothing more. A log repeats its traces, and weighing one again is not free. */
  private readonly settled = new LRUCache<string, { catalog: WeakRef<Catalog>; until: number }>({
    maxSize: SETTLED_CHARACTERS,
    sizeCalculation: (_, key) => key.length + 200,
  });

  constructor(
    private readonly routes: Routes,
    download: Downloader,
  ) {
    this.recent = new RecentDownloads(download);
  }

  async fetchFor(workspace: Workspace, trace: RawTrace): Promise<void> {
    const key = traceKey(trace);
    const known = this.settled.get(key);
    if (known?.catalog.deref() === workspace.catalog && known.until > Date.now()) return;

    const requests = new Requests(this.routes, this.recent);
    const choose = (): Choice[] => chooseBuilds(workspace, { trace, kin: [] });
    const { catalog } = workspace;
    const choices = choose();
    const wanting = choices.filter((choice) => !isAnsweredLocally(choice));
    await Promise.all(
      wanting.map((choice) => this.fetchBuild(requests, choice, wantedDebugId(workspace, choice))),
    );

    for (const choice of workspace.catalog === catalog ? choices : choose()) {
      if (choice.kind === 'missing') continue;
      const folder = this.builds.folderOf(choice.winner.build.id);
      if (folder && (await fetchSources(requests, folder, choice))) this.builds.revision++;
    }
    const until = Date.now() + LIMITS.refetchMilliseconds;
    this.settled.set(key, { catalog: new WeakRef(workspace.catalog), until });
  }

  /** Why nothing was fetched for a file, if anything was or could have been asked. */
  explain(workspace: Workspace, sought: Sought): Reason | null {
    const { url: printed, debugId } = sought;
    const reasons = [this.builds.failureOf(wantedDebugId(workspace, sought) ?? '')];
    const url = parseWebUrl(printed ?? '');
    if (url && this.routes.covers(url)) {
      const served = this.builds.at(addressOf(url))?.build.debugId;
      const isOther = debugId && served && served !== debugId;
      const failure = this.builds.failureOf(addressOf(url));
      reasons.push(isOther ? toReason(wrongDebugId(shownUrl(url), served, debugId)) : failure);
    } else if (url && this.routes.hasPrefixes) reasons.push(toReason(notAllowed(url)));
    const given = reasons.flatMap((reason) => reason ?? []);
    if (!given[0]) return null;
    return { code: given[0].code, text: given.map(({ text }) => text).join(' ') };
  }

  private async fetchBuild(
    requests: Requests,
    choice: Sought,
    debugId: string | null,
  ): Promise<void> {
    if (debugId && this.routes.symbolServers.length > 0) {
      await this.builds.seek(debugId, true, () => fetchByDebugId(requests, debugId, choice.url));
      // An open bundle's ID is no proof that it is the one that crashed.
      if (choice.debugId && this.builds.at(debugId)) return;
    }
    const url = parseWebUrl(choice.url ?? '');
    if (!url || !this.routes.covers(url)) return;
    await this.builds.seek(addressOf(url), false, () => fetchByUrl(requests, url));
  }
}
