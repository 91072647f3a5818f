import { dirname } from 'pathe';
import type { Build } from '../../../artifacts/builds/build';
import { sharedLeadingSegments } from '../../../artifacts/builds/names';
import type { OpenBuilds } from '../../../artifacts/builds/open-builds';
import type { Steps } from '../../../base/support/steps';
import { isInside } from '../../../base/text/paths';
import { hasVersionsOfSameChunk } from './chunk-versions';
import { loadedWith } from './loaded-with';

/** The archive that a build is in, or else the opened folder, or the folder of a file opened alone. */
function containerOf({ id, root }: Build): string {
  const archiveEnd = id.lastIndexOf('!/') + 1;
  if (archiveEnd > root.length) return id.slice(0, archiveEnd);
  return id === root ? dirname(id) : root;
}

/**
 * Whether their paths diverge at folders with digits in their names, such as `2.4.0` and `2.5.0`.
 */
function areInDifferentReleaseFolders(a: Build, b: Build): boolean {
  const firstDifference = sharedLeadingSegments(a.id, b.id);
  return [a, b].every(({ id }) => /\d/.test(id.split('/').slice(0, -1)[firstDifference] ?? ''));
}

function* widestRelease(openBuilds: OpenBuilds, shown: Build): Steps<readonly Build[]> {
  const container = containerOf(shown);
  const open = openBuilds.catalog.local.builds.filter((build) => containerOf(build) === container);
  let chunks = open.filter(({ id }) => dirname(id) === dirname(shown.id));
  if (yield* hasVersionsOfSameChunk(openBuilds, chunks))
    return yield* loadedWith(openBuilds, shown, chunks);

  for (let folder = dirname(shown.id); chunks.length < open.length; folder = dirname(folder)) {
    const wider = open.filter(({ id }) => isInside(id, folder));
    if (wider.some((build) => areInDifferentReleaseFolders(shown, build))) break;
    if (wider.length > chunks.length && (yield* hasVersionsOfSameChunk(openBuilds, wider))) break;
    chunks = wider;
    if (folder === dirname(folder)) break;
  }
  return chunks;
}

/**
 * The open builds in the same release as `shown`, with `shown` first. A release is the largest
 * folder around it that has only one version of each chunk.
 */
export function* chunksOfRelease(openBuilds: OpenBuilds, shown: Build): Steps<Build[]> {
  const chunks = yield* widestRelease(openBuilds, shown);
  return [shown, ...chunks.filter(({ id }) => id !== shown.id)];
}
