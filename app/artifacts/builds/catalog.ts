import { addressOf, parseWebUrl } from '../../base/web-url';
import { type Build, hasMap } from './build';
import type { LocalBuilds } from './local-builds';
import type { UnindexedBuilds } from './unindexed-builds';

/**
 * Every build that a trace may be answered from. A fetched one answers only for its own debug ID or
 * URL, never for a name, so that what one trace fetched cannot mislead another.
 */
export class Catalog {
  readonly builds: readonly Build[];
  readonly fetched: readonly Build[];

  constructor(
    readonly local: LocalBuilds,
    readonly unindexed: UnindexedBuilds,
    /** By the debug ID or URL that each was fetched for. */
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

  /** A bundle with no map brings along the build that a symbol server has for its ID. */
  byName(fileName: string): readonly Build[] {
    const local = this.local.byName(fileName);
    if (this.fetched.length === 0) return local;
    const lacking = local.filter(({ map }) => map.kind === 'missing');
    return [
      ...local,
      ...lacking.flatMap(({ debugId }) => this.fetchedFor.get(debugId ?? '') ?? []),
    ];
  }

  bySimilarName(fileName: string): readonly Build[] {
    return this.local.bySimilarName(fileName);
  }

  byUrl(printed: string): readonly Build[] {
    const url = this.fetched.length > 0 ? parseWebUrl(printed) : null;
    const build = url && this.fetchedFor.get(addressOf(url));
    return build ? [build] : [];
  }
}
