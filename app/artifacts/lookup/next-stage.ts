import { basename } from 'pathe';
import { attempt } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Files } from '../../base/ports';
import type { ReasonCode } from '../../base/reason-codes';
import { decodeText } from '../../base/text/encoding';
import { localPaths } from '../../base/text/paths';
import { fromText } from '../../base/text/peek';
import { TextFile } from '../../base/text/text-file';
import { findMapUrl, isDataUrl, withoutMapUrl } from '../../maps/linking';
import type { MapSource } from '../../maps/map-source';
import type { MapLocation } from '../builds/build';
import { generatedPathOf } from '../builds/file-kinds';
import { firstFile, isFile, locateMap } from '../builds/find-map';
import { type FoundMap, loadMap } from './load-map';
import { pathsInProject } from './original-text';
import { type Continuation, Stage } from './stage';

const END_OF_CHAIN: Continuation = { stage: null, stop: null };

function stop(code: ReasonCode, text: string): Continuation {
  return { stage: null, stop: { code, text } };
}

/** A source, seen as a file that may itself have been generated. */
interface IntermediateFile {
  readonly path: string;
  readonly text: string | null;
  /** The `sourceMappingURL` in `text`. */
  readonly url: string | null;
  /**
   * False if the file at `path` is a different file of the same name, so that maps next to it do
   * not apply.
   */
  readonly matchesPath: boolean;
}

function isSameCode(a: string, b: string): boolean {
  const code = (text: string): string => withoutMapUrl(text).replaceAll('\r\n', '\n').trimEnd();
  return code(a) === code(b);
}

/** Few sources have one, and `includes` says so far sooner than the backward search for the last. */
function mapUrlOfSource(text: string): string | null {
  return text.includes('MappingURL=') ? findMapUrl(text) : null;
}

function asIntermediate(stage: Stage, source: MapSource): IntermediateFile {
  const { files } = stage.context;
  const paths = source.reference ? localPaths(source.reference, stage.mapPath) : [];
  const fetched = stage.fetched('source', source);
  const original = source.hasEmbeddedText ? stage.original(source) : null;
  const text = original?.ok ? original.value.text : null;
  const embedded = { text, url: text === null ? null : mapUrlOfSource(text) };
  // A source with no `sourceMappingURL` is rarely generated, so skip the search of the project.
  const mayHaveMap = text === null || embedded.url !== null;
  const findInProject = (): string | null =>
    mayHaveMap
      ? firstFile(
          files,
          pathsInProject(stage, source).filter((other) => other !== stage.generatedPath),
        )
      : null;
  const found = fetched?.ok ? fetched.value : (firstFile(files, paths) ?? findInProject());
  const path = found ?? paths[0];
  // A file that was minified in place has a source with the bundle's own path.
  if (!path || path === stage.generatedPath) {
    return { path: path ?? stage.mapPath, ...embedded, matchesPath: false };
  }
  const onDisk = found === null ? null : attempt(() => decodeText(files.read(found)));
  if (!onDisk?.ok || onDisk.value === text) return { path, ...embedded, matchesPath: true };
  if (text === null || isSameCode(text, onDisk.value)) {
    return { path, text: onDisk.value, url: mapUrlOfSource(onDisk.value), matchesPath: true };
  }
  return { path, ...embedded, matchesPath: false };
}

function locateOwnMap(files: Files, { path, url }: IntermediateFile): MapLocation {
  if (url !== null) return locateMap((other) => isFile(files, other), path, url);
  // These all start with `path`, so if one may not be read, the others need not be tried.
  let isRefused = false;
  const exists = (other: string): boolean => {
    // `a.map` is next to both `a.js` and its source `a.ts`, so it is no evidence that `a.ts` was
    // generated.
    if (isRefused || !other.startsWith(path)) return false;
    const info = attempt(() => files.stat(other));
    isRefused = !info.ok;
    return info.ok && info.value?.kind === 'file';
  };
  return locateMap(exists, path, null);
}

function openNext(
  parent: Stage,
  source: MapSource,
  file: Omit<IntermediateFile, 'url'>,
  map: FoundMap,
): Continuation {
  const lineage = parent.lineage();
  if (file.matchesPath && lineage.some((earlier) => earlier.mapPath === map.path)) {
    const text = `The maps form a cycle back to ${basename(map.path)}, so the chain stops here. Write the build's output to a different folder from its input.`;
    return stop('chain-cycle', text);
  }
  if (lineage.length >= LIMITS.chainLength) {
    const text = `The chain is longer than the limit of ${LIMITS.chainLength} maps, so it stops here. To continue, look this position up in the next map.`;
    return stop('chain-too-long', text);
  }
  const loaded = attempt(() => loadMap(parent.context, map, () => file.text ?? ''));
  if (!loaded.ok)
    return stop(
      'chain-broken',
      `The chain stops here: ${loaded.error.text} Build ${source.displayName} again to reach its source.`,
    );

  const text = file.text === null ? null : fromText(new TextFile(file.text));
  const from = { stage: parent, source };
  const stage = new Stage(parent.context, loaded.value, map.path, file.path, () => text, from);
  return { stage, stop: null };
}

/** Finds out whether a source was itself generated, and opens its map if so. */
export function findNextStage(stage: Stage, source: MapSource): Continuation {
  const saved = stage.context.savedMapOf?.(stage.mapPath, source.index);
  if (saved) {
    const file = { path: generatedPathOf(saved), text: source.embeddedText(), matchesPath: true };
    return openNext(stage, source, file, { kind: 'file', path: saved });
  }
  const file = asIntermediate(stage, source);
  const { url } = file;
  if (!file.matchesPath && !isDataUrl(url ?? '')) return END_OF_CHAIN;

  const fetched = url === null ? undefined : stage.fetched('chain', source);
  const map: MapLocation = fetched?.ok
    ? { kind: 'file', path: fetched.value }
    : locateOwnMap(stage.context.files, file);
  if (map.kind === 'missing') {
    if (url === null || source.isLibrary) return END_OF_CHAIN;
    const text =
      fetched && !fetched.ok
        ? `${source.displayName} was itself generated. ${fetched.error.text}`
        : `${source.displayName} was itself generated, and its map ${url} was not found. To reach the source, open the folder that holds that map too, or put the map beside the file.`;
    return stop('chain-incomplete', text);
  }
  const original = stage.original(source);
  if (!original.ok && original.error.code === 'source-changed') {
    const text = `${source.displayName} was built again after this bundle, so its map no longer applies and the chain stops here. Build the release that crashed again, and open all of its output.`;
    return stop('chain-broken', text);
  }
  return openNext(stage, source, file, map);
}
