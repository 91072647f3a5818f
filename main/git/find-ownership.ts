import type { FindOwnership, Ownership, OwnershipQuery } from '../../app/api/ownership';
import { attemptAsync } from '../../app/base/failure';
import { findOwners } from './code-owners';
import { findLastCommits } from './last-commits';
import { type Repository, withRepository } from './repository';
import { linkTo, websiteOf } from './website';

type Results = ReadonlyArray<Ownership | null>;

async function findIn(repository: Repository, query: OwnershipQuery): Promise<Results | null> {
  const found = await findLastCommits(repository, query);
  if (!found) return null;
  const website = websiteOf(repository.remoteUrl ?? '');
  const listed = await attemptAsync(() =>
    findOwners(repository, found.path, website?.forge ?? null),
  );
  const owners = listed.ok ? listed.value : [];
  return found.lines.map((line) => {
    if (line) return { commit: line.commit, owners, url: website && linkTo(website, line) };
    return owners.length > 0 ? { commit: null, owners, url: null } : null;
  });
}

/** The first folder that has the source answers. One in which git fails is passed over. */
async function findInAny(folders: readonly string[], query: OwnershipQuery): Promise<Results> {
  for (const folder of folders) {
    const found = await attemptAsync(() =>
      withRepository(folder, (repository) => findIn(repository, query)),
    );
    if (found.ok && found.value) return found.value;
  }
  return query.lines.map(() => null);
}

let lastLookup: Promise<unknown> = Promise.resolve();

/** Lookups take turns, so that stepping quickly through frames does not start many gits at once. */
export const findOwnership: FindOwnership = (folders, query) => {
  const lookup = lastLookup.then(() => findInAny(folders, query));
  lastLookup = lookup;
  return lookup;
};
