import { attempt, Failure } from '../../base/failure';
import { decodeText } from '../../base/text/encoding';
import { allDebugIdsOfCode, debugIdOfMap } from '../../maps/debug-id';
import { readMapJson, startsLikeMap } from '../../maps/read-map-json';
import type { ContentCheck } from './downloader';

const SNIFFED_BYTES = 512;

function rejectWebPages(pattern: RegExp): ContentCheck {
  return (bytes, name) => {
    if (!pattern.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)).trimStart())) return;
    const text = `${name} is a web page and not the file. The site may need a sign-in, or serve one page for every path. Open the build that crashed, or rewrite the URL to where it is kept.`;
    throw new Failure('fetch-web-page', text);
  };
}

export const expectBundle = rejectWebPages(/^</);

/** A Vue or Svelte source may start with a tag, so only a whole HTML document is rejected. */
export const expectSource: ContentCheck = (bytes, name) => {
  if (!/\.html?$/i.test(name)) rejectWebPages(/^<(?:!doctype html|html)/i)(bytes, name);
};

export const expectMap: ContentCheck = (bytes, name) => {
  expectBundle(bytes, name);
  if (startsLikeMap(bytes)) return;
  throw new Failure('fetch-not-a-map', `${name} is not a source map. Upload the map again.`);
};

export function wrongDebugId(name: string, found: string | null, wanted: string): Failure {
  const has = found ? `debug ID ${found}` : 'no debug ID';
  const text = `${name} has ${has}, where ${wanted} was wanted, so it was not used. Upload or open the build that crashed.`;
  return new Failure('fetch-wrong-debug-id', text);
}

export function expectMapWithId(wanted: string): ContentCheck {
  return (bytes, name) => {
    expectMap(bytes, name);
    const found = attempt(() => debugIdOfMap(readMapJson(bytes)));
    if (!found.ok)
      throw new Failure('fetch-not-a-map', `${name} is not a source map. ${found.error.text}`);
    if (found.value !== wanted) throw wrongDebugId(name, found.value, wanted);
  };
}

/** Accepts a bundle with no ID, because some tools write the ID only into the map. */
export function expectBundleWithId(wanted: string): ContentCheck {
  return (bytes, name) => {
    expectBundle(bytes, name);
    const found = allDebugIdsOfCode(decodeText(bytes));
    if (found[0] && !found.includes(wanted)) throw wrongDebugId(name, found[0], wanted);
  };
}
