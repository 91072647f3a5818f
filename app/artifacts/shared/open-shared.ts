import { basename } from 'pathe';
import { decodeSharedFile, type SharedFile } from '../../api/storage/shared-file';
import { attempt, Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Files } from '../../base/ports';
import { decodeText, encodeUtf8 } from '../../base/text/encoding';
import { fileNameOf } from '../../base/text/paths';
import { tooLarge } from '../../base/too-large';
import type { JsonValue } from '../../maps/json/json-value';
import { readMapJson } from '../../maps/read-map-json';
import { type Build, debugIdsOf } from '../builds/build';
import type { Discovery } from '../builds/discovery/discover';
import { MetadataReader } from '../builds/discovery/metadata-reader';
import { isBundleName } from '../builds/file-kinds';
import { InMemoryFiles } from '../workspace/in-memory-files';
import { sharedFolderOf } from './shared-content';
import { decodeVisualiserLink } from './visualiser-link';

const STYLE_SHEET = /\.(?:css|s[ac]ss|less|styl)$/i;

/** Lays the build out as files in memory. Each later map of a chain gets a numbered folder. */
function discoveryOf(root: string, { build: saved, selection, playground }: SharedFile): Discovery {
  const { name, code, map, chain } = saved;
  const folder = sharedFolderOf(root);
  const maps = [
    { name: `${name}.map`, text: map },
    ...chain.map((later, at) => ({ name: `${at + 1}/${later.name}.map`, text: later.map })),
  ];
  const files = new InMemoryFiles(folder, code === null ? maps : [...maps, { name, text: code }]);
  const mapPaths = maps.map((each) => `${folder}/${each.name}`);
  const laterMaps = new Map(
    chain.map(({ parent, source }, at) => [`${source} ${mapPaths[parent]}`, mapPaths[at + 1]]),
  );

  const generatedPath = `${folder}/${name}`;
  const mapPath = `${generatedPath}.map`;
  const bundlePath = code === null ? null : generatedPath;
  const reader = new MetadataReader(files);
  const { debugId, isBroken } = reader.map(mapPath);
  const openingId = Math.random().toString(36).slice(2);
  const build: Build = {
    id: bundlePath ?? mapPath,
    root,
    generatedPath,
    aliases: [],
    bundlePath,
    map: { kind: 'file', path: mapPath },
    ...debugIdsOf(debugId, bundlePath && reader.bundle(bundlePath).debugId),
    isBroken,
    // The folders around a shared file say nothing about its release.
    release: basename(root),
    version: openingId,
  };
  return {
    builds: [build],
    skipped: [],
    folders: [],
    shared: {
      files,
      savedMapOf: (from, source) => laterMaps.get(`${source} ${from}`),
      view: { openingId, selection, playground },
    },
  };
}

export function openSharedFile(files: Files, path: string): Discovery {
  const name = basename(path);
  const isTooLarge = (size = 0): boolean => size > LIMITS.sharedBytes;
  const bytes = isTooLarge(files.stat(path)?.size) ? null : files.read(path);
  if (!bytes || isTooLarge(bytes.length)) throw tooLarge(name, LIMITS.sharedBytes);
  return discoveryOf(path, decodeSharedFile(name, decodeText(bytes)));
}

/** A link has no file name, so this takes the map's `file`, or else goes by the first source. */
function bundleNameIn(map: JsonValue): string {
  const file = fileNameOf(map.get('file')?.asString() ?? '').replaceAll('\0', '');
  if (isBundleName(file)) return file;
  const source = fileNameOf(map.get('sources')?.items()[0]?.asString() ?? '');
  return STYLE_SHEET.test(source) ? 'generated.css' : 'generated.js';
}

/** `root` is the path that the link's build is listed under. */
export function openVisualiserLink(root: string, link: string): Discovery {
  const { code, map } = decodeVisualiserLink(link);
  const name = attempt(() => bundleNameIn(readMapJson(encodeUtf8(map))));
  if (!name.ok) {
    const text = `The link's map cannot be used as a source map. ${name.error.text}`;
    throw new Failure(name.error.code, text);
  }
  const build = { name: name.value, code, map, chain: [] };
  return discoveryOf(root, { build, selection: null, playground: null });
}
