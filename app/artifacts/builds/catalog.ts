import { parseWebUrl, requestUrl } from '../../base/web-url';
import { type Build, hasMap } from './build';
import type { LocalBuilds } from './local-builds';
import type { UnindexedBuilds } from './unindexed-builds';

/**
 * All the builds that can answer a trace. A fetched build is found only by its debug ID or URL,
 * never by file name, so that a build fetched for one trace is not wrongly used for another.
 */
export class Catalog {
  readonly builds: readonly Build[];
  readonly fetched: readonly Build[];

  constructor(
    readonly local: LocalBuilds,
    readonly unindexed: UnindexedBuilds,
    /** Fetched builds, keyed by the debug ID or URL that was requested. */
    private readonly fetchedFor: ReadonlyMap<string, Build>,
  ) {
    this.fetched = [...new Map([...fetchedFor.values()].map((each) => [each.id, each])).values()];
    this.builds = this.fetched.length > 0 ? [...local.builds, ...this.fetched] : local.builds;
  }

  byId(id: string): Build | undefined {
    return (
      this.local.byId(id) ??
      this.fetched.find((build) => build.id === id) ??
      this.unindexed.byId(id)
    );
  }

  byDebugId(debugId: string, likely?: () => readonly Build[]): readonly Build[] {
    const local = this.local.byDebugId(debugId, likely);
    if (local.some(hasMap)) return local;
    const fetched =
      this.fetchedFor.get(debugId) ?? this.fetched.find((build) => build.debugId === debugId);
    return fetched ? [...local, fetched] : local;
  }

  /** For a bundle that has no map, also returns the build that was fetched for its debug ID. */
  byName(fileName: string): readonly Build[] {
    const local = this.local.byName(fileName);
    if (this.fetched.length === 0) return local;
    const withoutMap = local.filter(({ map }) => map.kind === 'missing');
    return [
      ...local,
      ...withoutMap.flatMap(({ debugId }) => this.fetchedFor.get(debugId ?? '') ?? []),
    ];
  }

  bySimilarName(fileName: string): readonly Build[] {
    return this.local.bySimilarName(fileName);
  }

  byUrl(frameUrl: string): readonly Build[] {
    const url = this.fetched.length > 0 ? parseWebUrl(frameUrl) : null;
    const build = url && this.fetchedFor.get(requestUrl(url));
    return build ? [build] : [];
  }
}
