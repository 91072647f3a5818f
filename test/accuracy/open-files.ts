import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cached } from './crashing/packages';
import type { Release } from './releases';

/** Which of a release's files are opened. */
export const OPEN_FILES = ['bundle and map', 'map only', 'map with no sources'] as const;
export type OpenFiles = (typeof OPEN_FILES)[number];

export function mapNameOf({ folder }: Release) {
  return readdirSync(folder).find((name) => name.endsWith('.map'));
}

/** A folder with only those files of the release. */
export async function folderOf(release: Release, openFiles: OpenFiles) {
  if (openFiles === 'bundle and map') return release.folder;
  const name = mapNameOf(release);
  const map = `${release.folder}/${name}`;
  return cached(release.folder.replace(/dist$/, openFiles.replaceAll(' ', '-')), (folder) => {
    if (openFiles === 'map only') return copyFileSync(map, `${folder}/${name}`);
    const { sourcesContent: _, ...rest } = JSON.parse(readFileSync(map, 'utf8'));
    writeFileSync(`${folder}/${name}`, JSON.stringify(rest));
  });
}
