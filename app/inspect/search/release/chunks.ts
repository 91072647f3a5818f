import { dirname } from 'pathe';
import type { Build } from '../../../artifacts/builds/build';
import { sharedStart } from '../../../artifacts/builds/names';
import type { OpenBuilds } from '../../../artifacts/builds/open-builds';
import type { Steps } from '../../../base/support/steps';
import { isInside } from '../../../base/text/paths';
import { loadedWith } from './loaded-with';
import { hasTwins } from './twins';

/** The archive that a build is in, or else the opened folder, or the folder of a file opened alone. */
function containerOf({ id, root }: Build): string {
  const archiveEnd = id.lastIndexOf('!/') + 1;
  if (archiveEnd > root.length) return id.slice(0, archiveEnd);
  return id === root ? dirname(id) : root;
}

/** They part at folders with digits in their names, such as `2.4.0` and `2.5.0`. */
function areNumberedApart(a: Build, b: Build): boolean {
  const parting = sharedStart(a.id, b.id);
  return [a, b].every(({ id }) => /\d/.test(id.split('/').slice(0, -1)[parting] ?? ''));
}

function* widestRelease(openBuilds: OpenBuilds, shown: Build): Steps<readonly Build[]> {
  const container = containerOf(shown);
  const open = openBuilds.catalog.local.builds.filter((build) => containerOf(build) === container);
  let chunks = open.filter(({ id }) => dirname(id) === dirname(shown.id));
  if (yield* hasTwins(openBuilds, chunks)) return yield* loadedWith(openBuilds, shown, chunks);

  for (let folder = dirname(shown.id); chunks.length < open.length; folder = dirname(folder)) {
    const wider = open.filter(({ id }) => isInside(id, folder));
    if (wider.some((build) => areNumberedApart(shown, build))) break;
    if (wider.length > chunks.length && (yield* hasTwins(openBuilds, wider))) break;
    chunks = wider;
    if (folder === dirname(folder)) break;
  }
  return chunks;
}

/**
 * The open builds of the same release as one, with that one first. A release is the widest folder
 * around it that holds no second version of any chunk.
 */
export function* chunksOfRelease(openBuilds: OpenBuilds, shown: Build): Steps<Build[]> {
  const chunks = yield* widestRelease(openBuilds, shown);
  return [shown, ...chunks.filter(({ id }) => id !== shown.id)];
}
