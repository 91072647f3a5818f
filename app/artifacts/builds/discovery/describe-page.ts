import { dirname, relative } from 'pathe';
import { attempt } from '../../../base/failure';
import type { Files } from '../../../base/ports';
import { memoBy } from '../../../base/support/lazy';
import { highest } from '../../../base/support/search';
import { scriptBlocks } from '../../../base/syntax/script-blocks';
import { decodeText } from '../../../base/text/encoding';
import { fileNameOf, lastPart } from '../../../base/text/paths';
import { TextFile } from '../../../base/text/text-file';
import { findMapUrl, isDataUrl, withoutMapUrl } from '../../../maps/linking';
import { type Build, debugIdsOf, hasMap, UNMAPPED_SCRIPT } from '../build';
import { withoutCompression } from '../file-kinds';
import { isFile, locateMap } from '../find-map';
import { sharedStart } from '../names';

/** Enough of a bundle's start to rule out most others before it is read whole. */
const HEAD_BYTES = 256;
const HEAD_CHARACTERS = 64;

/** A stretch of a script, and the URL of its map as seen from the page. */
interface Part {
  readonly start: number;
  readonly end: number;
  readonly url: string;
}

interface Page {
  readonly files: Files;
  readonly path: string;
  /** The open builds that have a map. */
  readonly builds: readonly Build[];
}

/** HTML reads CRLF as LF, and no position depends on which was written. */
function textOf(bytes: Uint8Array): string {
  return decodeText(bytes).replaceAll('\r\n', '\n');
}

const knownHeads = memoBy<Build, string>();

/** Where the code of an open bundle stands in a script, unchanged but for its last comments. */
function findBundle({ files, path }: Page, build: Build, script: string): Part | null {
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

/** The open bundles in a script. Where two releases have the same code, only the nearer to the page can be meant. */
function bundlesIn(page: Page, script: string): Part[] {
  const found = page.builds.flatMap((build) => {
    const part = attempt(() => findBundle(page, build, script));
    const nearness = sharedStart(build.id, page.path);
    return part.ok && part.value ? { ...part.value, nearness } : [];
  });
  return found.filter((part) =>
    found.every((other) => {
      if (other === part || other.end <= part.start || part.end <= other.start) return true;
      const longerBy = part.end - part.start - (other.end - other.start);
      return longerBy > 0 || (longerBy === 0 && part.nearness > other.nearness);
    }),
  );
}

/** The URL in a script's own comment. An inliner leaves it as it was in the bundle's folder. */
function linkedMap({ files, path, builds }: Page, url: string): string {
  if (isDataUrl(url)) return url;
  const beside = locateMap((other) => isFile(files, other), path, url);
  const named = builds.flatMap(({ map }) =>
    map.kind === 'file' && lastPart(withoutCompression(map.path)) === fileNameOf(url)
      ? map.path
      : [],
  );
  const nearest =
    beside.kind === 'file' ? [beside.path] : highest(named, (other) => sharedStart(other, path));
  return nearest[0] && nearest.length === 1 ? relative(dirname(path), nearest[0]) : url;
}

function partsOf(page: Page, script: string): Part[] {
  const link = findMapUrl(script);
  const url = link === null ? null : linkedMap(page, link);
  const bundles = url !== null && isDataUrl(url) ? [] : bundlesIn(page, script);
  if (url === null || bundles.some((part) => part.url === url)) return bundles;
  // The script may be the same code as a bundle of another release, so its own word comes first.
  // Templates indent what they inline, and a bundle starts with code or a comment.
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
  const parts = (scriptBlocks('page.html', file.text) ?? [])
    .filter(({ start, end }) => end > start)
    .flatMap(({ start, end }) =>
      partsOf(page, file.text.slice(start, end)).map((part) => ({
        ...part,
        start: start + part.start,
        end: start + part.end,
      })),
    )
    .sort((a, b) => a.start - b.start);
  if (parts.length === 0) return null;

  // A later section at the same offset replaces the gap before it.
  const urls = new Map([[0, UNMAPPED_SCRIPT]]);
  for (const { start, end, url } of parts) urls.set(start, url).set(end, UNMAPPED_SCRIPT);
  const sections = [...urls].map(([at, url]) => ({ offset: file.positionOf(at), url }));
  return {
    id: path,
    root,
    generatedPath: withoutCompression(path),
    aliases: [],
    bundlePath: path,
    map: { kind: 'inline', path, ofScripts: JSON.stringify({ version: 3, sections }) },
    ...debugIdsOf(null, null),
    isBroken: false,
    version: files.stat(path)?.version ?? '',
  };
}
