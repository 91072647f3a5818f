import { dirname, relative } from 'pathe';
import { attempt } from '../../../base/failure';
import type { Files } from '../../../base/ports';
import { memoBy } from '../../../base/support/lazy';
import { highestScoring } from '../../../base/support/search';
import { scriptBlocks } from '../../../base/syntax/script-blocks';
import { decodeText } from '../../../base/text/encoding';
import { fileNameOf, lastPart } from '../../../base/text/paths';
import { TextFile } from '../../../base/text/text-file';
import { findMapUrl, isDataUrl, withoutMapUrl } from '../../../maps/linking';
import { type Build, debugIdsOf, hasMap, UNMAPPED_SCRIPT } from '../build';
import { withoutCompression } from '../file-kinds';
import { isFile, locateMap } from '../find-map';
import { sharedLeadingSegments } from '../names';

/** A bundle is read whole only if the script contains this much of its start. */
const HEAD_BYTES = 256;
const HEAD_CHARACTERS = 64;

/** A range of an inline script, and the URL of its map relative to the page. */
interface MappedRange {
  readonly start: number;
  readonly end: number;
  readonly url: string;
}

interface PageContext {
  readonly files: Files;
  readonly path: string;
  /** The open builds that have a map. */
  readonly builds: readonly Build[];
}

/** HTML parsers turn CRLF into LF. Doing the same changes no line or column. */
function textOf(bytes: Uint8Array): string {
  return decodeText(bytes).replaceAll('\r\n', '\n');
}

const knownHeads = memoBy<Build, string>();

/**
 * Finds an open bundle's code in an inline script. The bundle's trailing map URL and debug ID
 * comments are ignored.
 */
function findBundle(
  { files, path }: PageContext,
  build: Build,
  script: string,
): MappedRange | null {
  const { bundlePath, map } = build;
  if (!bundlePath || map.kind === 'missing') return null;
  const head = knownHeads(build, 0, () => {
    const start = textOf(files.readEnds(bundlePath, HEAD_BYTES).head).slice(0, HEAD_CHARACTERS);
    return start.split('\n//#')[0] ?? '';
  });
  if (!script.includes(head.trimEnd())) return null;
  const text = textOf(files.read(bundlePath));
  const code = withoutMapUrl(text)
    .replace(/\/\/# debugId=[\w-]+\s*$/, '')
    .trimEnd();
  const start = code === '' ? -1 : script.indexOf(code);
  const url = map.kind === 'file' ? relative(dirname(path), map.path) : findMapUrl(text);
  return start === -1 || !url ? null : { start, end: start + code.length, url };
}

/**
 * The open bundles that a script contains. Of overlapping matches the longest is kept. If two
 * releases have the same code, the one whose path is closer to the page is kept.
 */
function bundlesIn(page: PageContext, script: string): MappedRange[] {
  const found = page.builds.flatMap((build) => {
    const range = attempt(() => findBundle(page, build, script));
    const closeness = sharedLeadingSegments(build.id, page.path);
    return range.ok && range.value ? { ...range.value, closeness } : [];
  });
  return found.filter((range) =>
    found.every((other) => {
      if (other === range || other.end <= range.start || range.end <= other.start) return true;
      const longerBy = range.end - range.start - (other.end - other.start);
      return longerBy > 0 || (longerBy === 0 && range.closeness > other.closeness);
    }),
  );
}

/**
 * Resolves a script's `sourceMappingURL`. Inlining tools leave it relative to the bundle's folder,
 * so if it does not resolve from the page, the closest open map of that name is used.
 */
function resolveMapUrl({ files, path, builds }: PageContext, url: string): string {
  if (isDataUrl(url)) return url;
  const beside = locateMap((other) => isFile(files, other), path, url);
  const named = builds.flatMap(({ map }) =>
    map.kind === 'file' && lastPart(withoutCompression(map.path)) === fileNameOf(url)
      ? map.path
      : [],
  );
  const nearest =
    beside.kind === 'file'
      ? [beside.path]
      : highestScoring(named, (other) => sharedLeadingSegments(other, path));
  return nearest[0] && nearest.length === 1 ? relative(dirname(path), nearest[0]) : url;
}

function mappedRangesIn(page: PageContext, script: string): MappedRange[] {
  const link = findMapUrl(script);
  const url = link === null ? null : resolveMapUrl(page, link);
  const bundles = url !== null && isDataUrl(url) ? [] : bundlesIn(page, script);
  if (url === null || bundles.some((range) => range.url === url)) return bundles;
  // Trust the script's own comment over a matching bundle, which may be from another release. Skip
  // leading whitespace: the page template added it, and the map does not count it.
  return [{ start: script.search(/\S/), end: script.length, url }];
}

/**
 * A page as one build, whose map has a section for each script that was inlined in it.
 * Null where no script has a map.
 */
export function describePage(
  files: Files,
  root: string,
  path: string,
  open: readonly Build[],
): Build | null {
  const page = { files, path, builds: open.filter(hasMap) };
  const file = new TextFile(textOf(files.read(path)));
  const ranges = (scriptBlocks('page.html', file.text) ?? [])
    .filter(({ start, end }) => end > start)
    .flatMap(({ start, end }) =>
      mappedRangesIn(page, file.text.slice(start, end)).map((range) => ({
        ...range,
        start: start + range.start,
        end: start + range.end,
      })),
    )
    .sort((a, b) => a.start - b.start);
  if (ranges.length === 0) return null;

  // Each range is followed by an unmapped section, unless the next range starts at that offset.
  const urls = new Map([[0, UNMAPPED_SCRIPT]]);
  for (const { start, end, url } of ranges) urls.set(start, url).set(end, UNMAPPED_SCRIPT);
  const sections = [...urls].map(([at, url]) => ({ offset: file.positionOf(at), url }));
  return {
    id: path,
    root,
    generatedPath: withoutCompression(path),
    aliases: [],
    bundlePath: path,
    map: { kind: 'inline', path, scriptsIndexMap: JSON.stringify({ version: 3, sections }) },
    ...debugIdsOf(null, null),
    isBroken: false,
    version: files.stat(path)?.version ?? '',
  };
}
