import { attempt } from '../../base/failure';
import { getOrCompute, memoBy } from '../../base/support/lazy';
import { decodeText } from '../../base/text/encoding';
import { fileNameOf } from '../../base/text/paths';
import type { MapSource } from '../../maps/map-source';
import type { Stage } from '../lookup/stage';
import { type Build, hasMap } from './build';
import type { LocalBuilds } from './local-builds';
import type { OpenBuilds } from './open-builds';

/**
 * Most tools write `sources` before the long fields, so the list is usually within this many bytes.
 */
const HEAD_BYTES = 32 * 1024;
const SOURCES_START = /(?<!\\)"sources"\s*:\s*\[/;
/** One entry of the list, and the comma or bracket after it. */
const SOURCES_ITEM = /\s*(?:"((?:[^"\\]|\\.)*)"|null)\s*([,\]])/gy;

/**
 * Reads `sources` from the start of a map. Null if the list is not complete there, or the map is an
 * index map.
 */
function sourcesInHead(head: string): string[] | null {
  const start = SOURCES_START.exec(head);
  if (!start || head.slice(0, start.index).includes('"sections"')) return null;
  const names: string[] = [];
  for (const [, name = '', end] of head
    .slice(start.index + start[0].length)
    .matchAll(SOURCES_ITEM)) {
    names.push(JSON.parse(`"${name}"`));
    if (end === ']') return names;
  }
  return null;
}

function listSources(openBuilds: OpenBuilds, build: Build): string[] {
  const { map } = build;
  const inHead = attempt(() =>
    map.kind === 'file'
      ? sourcesInHead(decodeText(openBuilds.files.readEnds(map.path, HEAD_BYTES).head))
      : null,
  );
  if (inHead.ok && inHead.value) return inHead.value;
  const stage = openBuilds.stageOf(build);
  return stage.ok ? stage.value.map.sources.map(({ reference }) => reference ?? '') : [];
}

const knownNames = memoBy<Build, ReadonlySet<string>>();

/** The file names of a map's sources, usually without reading the whole map. */
export function sourceNames(openBuilds: OpenBuilds, build: Build): ReadonlySet<string> {
  return knownNames(build, 0, () => new Set(listSources(openBuilds, build).map(fileNameOf)));
}

export function listsSource(openBuilds: OpenBuilds, build: Build, fileName: string): boolean {
  return sourceNames(openBuilds, build).has(fileName);
}

const indexes = new WeakMap<LocalBuilds, Map<string, Build[]>>();

/** The open builds whose maps list a source with this file name. The first call looks into every map. */
export function buildsWithSource(openBuilds: OpenBuilds, fileName: string): readonly Build[] {
  const { local } = openBuilds.catalog;
  const index = getOrCompute(indexes, local, () => {
    const byName = new Map<string, Build[]>();
    for (const build of local.builds.filter(hasMap)) {
      for (const name of sourceNames(openBuilds, build))
        getOrCompute(byName, name, () => []).push(build);
    }
    return byName;
  });
  return index.get(fileName) ?? [];
}

const knownSources = memoBy<Stage, MapSource[]>();

/** The sources of one map that have this file name. */
export function sourcesNamed(stage: Stage, fileName: string): readonly MapSource[] {
  // A large map has thousands of sources, so a cheap substring test comes before parsing each name.
  const hasName = (name: string): boolean =>
    (name.includes(fileName) || name.includes('%')) && fileNameOf(name) === fileName;
  return knownSources(stage, fileName, () =>
    stage.map.sources.filter(({ reference }) => hasName(reference ?? '')),
  );
}
