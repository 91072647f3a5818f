import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cached } from './crashing/packages';
import type { Release } from './releases';

/** How much of a release is open. */
export const OFFERS = ['bundle and map', 'map only', 'map with no sources'] as const;
export type Offer = (typeof OFFERS)[number];

export function mapNameOf({ folder }: Release) {
  return readdirSync(folder).find((name) => name.endsWith('.map'));
}

/** A folder that holds that much of the release. */
export async function folderOf(release: Release, offer: Offer) {
  if (offer === 'bundle and map') return release.folder;
  const name = mapNameOf(release);
  const map = `${release.folder}/${name}`;
  return cached(release.folder.replace(/dist$/, offer.replaceAll(' ', '-')), (folder) => {
    if (offer === 'map only') return copyFileSync(map, `${folder}/${name}`);
    const { sourcesContent: _, ...rest } = JSON.parse(readFileSync(map, 'utf8'));
    writeFileSync(`${folder}/${name}`, JSON.stringify(rest));
  });
}
