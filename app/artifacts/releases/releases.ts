import { getOrCompute, lazy } from '../../base/support/lazy';
import { compareNaturally } from '../../base/text/natural-order';
import type { Build } from '../builds/build';
import type { LocalBuilds } from '../builds/local-builds';
import type { OpenReleases } from '../builds/open-builds';
import { findFetchedReleases } from './fetched-releases';
import {
  findLocalReleases,
  type LocalContext,
  nameUnindexed,
  packageNamer,
} from './local-releases';
import type { PackageNamer } from './name-folder';
import type { Release } from './release';
import { splitReusedFolders } from './reused-folder';
import { type NamedRelease, withUniqueNames } from './unique-names';

/** The builds on disk stay the same while a log's builds are being fetched. */
const knownOnDisk = new WeakMap<LocalBuilds, NamedRelease[]>();

/** The releases of one catalog of builds. Nothing is worked out until it is asked for. */
export class Releases implements OpenReleases {
  private readonly packageIn: PackageNamer;
  private readonly byFolder = lazy(() => {
    const { local, fetched } = this.context.catalog;
    const onDisk = getOrCompute(knownOnDisk, local, () =>
      findLocalReleases(this.context, this.packageIn),
    );
    return withUniqueNames([...onDisk, ...findFetchedReleases(fetched)]);
  });
  private readonly byBuild = lazy(() => indexByBuild(this.byFolder()));
  private readonly divided = new Map<Release, Map<string, Release>>();
  private readonly unindexed = new Map<string, Release>();

  constructor(private readonly context: LocalContext) {
    this.packageIn = packageNamer(context);
  }

  list(): Release[] {
    const releases = this.byFolder().flatMap((release) => [...this.divide(release).values()]);
    return [...new Set(releases)].sort((a, b) => compareNaturally(a.name, b.name));
  }

  of(build: Build): Release {
    const whole = this.wholeFolderOf(build);
    return this.divide(whole).get(build.id) ?? whole;
  }

  wholeFolderOf(build: Build): Release {
    return (
      this.byBuild().get(build.id) ??
      getOrCompute(this.unindexed, build.id, () => {
        const name = nameUnindexed(build, this.byFolder(), this.packageIn);
        return this.byFolder().find((open) => open.name === name) ?? { name, builds: [build] };
      })
    );
  }

  private divide(release: Release): Map<string, Release> {
    return getOrCompute(this.divided, release, () =>
      indexByBuild(splitReusedFolders(this.context, release)),
    );
  }
}

function indexByBuild(releases: readonly Release[]): Map<string, Release> {
  return new Map(releases.flatMap((release) => release.builds.map(({ id }) => [id, release])));
}
