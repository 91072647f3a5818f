import { basename, dirname, join } from 'pathe';
import { v5 as nameBasedUuid } from 'uuid';
import type { Build } from '../artifacts/builds/build';
import type { Stage } from '../artifacts/lookup/stage';
import { Failure } from '../base/failure';
import { encodeUtf8 } from '../base/text/encoding';
import { fileNameOf, hasScheme } from '../base/text/paths';
import { debugIdOfCode, debugIdOfMap } from '../maps/debug-id';
import { findMapUrl, withoutMapUrl } from '../maps/linking';
import { readBundleText, toDataUrl, withMapUrl } from './bundle-text';
import { copyMap } from './copy-map';
import { serialise } from './map-json';
import { Losses, type OutputFile, type ToolOutput } from './outcome';

/** Changing this would change every ID. */
const NAMESPACE = '6f1d3c0e-8b57-4f0a-9c42-5d7e2a9b61f3';
const ID_COMMENT = /\/[/*][#@] ?debugId=[\da-f-]{32,36}/i;

/**
 * Reuses an existing ID, or derives one from the content. The map is hashed as well as the bundle,
 * because editing a comment in a source moves original positions without changing the bundle.
 */
function chooseId(stage: Stage, code: string): string {
  const [inCode, inMap] = [debugIdOfCode(code), debugIdOfMap(stage.map.json)];
  if (inCode && inMap && inCode !== inMap) {
    const text = `${basename(stage.generatedPath)} has the debug ID ${inCode}, and its map has ${inMap}. They come from different builds. Build both again.`;
    throw new Failure('debug-id-mismatch', text);
  }
  const known = inCode ?? inMap;
  if (known) return known;
  const ofCode = nameBasedUuid(encodeUtf8(withoutMapUrl(code)), NAMESPACE);
  return nameBasedUuid(stage.map.json.bytes, ofCode);
}

/** The comment goes after all code, so no position moves. */
function withIdComment(text: string, id: string, isCss: boolean): string {
  if (ID_COMMENT.test(text) && debugIdOfCode(text) === id) return text;
  const code = withoutMapUrl(text);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const comment = isCss ? `/*# debugId=${id} */` : `//# debugId=${id}`;
  const opening = code.endsWith('\n') ? '' : newline;
  return code + opening + comment + newline + text.slice(code.length);
}

/** The output folder has the map next to the bundle, so a link that points elsewhere is updated. */
function withLinkToSibling(text: string, mapPath: string): string {
  const url = findMapUrl(text) ?? '';
  const name = basename(mapPath);
  const isStillValid = (hasScheme(url) || !url.includes('/')) && name.startsWith(fileNameOf(url));
  return isStillValid ? text : withMapUrl(text, encodeURIComponent(name));
}

/**
 * Gives a bundle and its map the same debug ID. With a null `folder`, both are changed in place.
 */
export function addDebugId(
  build: Build,
  stage: Stage,
  folder: string | null,
): ToolOutput & { debugId: string } {
  const { bundlePath } = build;
  if (!bundlePath) {
    const text = `No bundle was found next to ${basename(stage.mapPath)}, and the ID must go into both files. Give the bundle as the input instead.`;
    throw new Failure('bundle-missing', text);
  }
  const outputPathOf = (path: string): string => join(folder ?? dirname(path), basename(path));
  const text = readBundleText(stage, bundlePath);
  const debugId = chooseId(stage, text);
  const withId = withIdComment(text, debugId, /\.css$/i.test(build.generatedPath));

  const losses = new Losses();
  const { json } = copyMap(stage, outputPathOf(stage.mapPath), losses);
  const isMapDone = folder === null && json.debugId === debugId && losses.all().length === 0;
  const mapText = serialise({
    ...json,
    debugId,
    debug_id: json.debug_id ? debugId : undefined,
  });

  const files: OutputFile[] = [];
  let bundle = withId;
  if (!isMapDone && build.map.kind === 'inline') bundle = withMapUrl(withId, toDataUrl(mapText));
  else if (!isMapDone) {
    files.push({ path: outputPathOf(stage.mapPath), text: mapText });
    if (folder !== null) bundle = withLinkToSibling(withId, stage.mapPath);
  }
  if (folder !== null || bundle !== text)
    files.push({ path: outputPathOf(bundlePath), text: bundle });
  const has = files.length > 0 ? 'now have' : 'already have';
  const summary = `${basename(bundlePath)} and its map ${has} the debug ID ${debugId}.`;
  return { summary, files, lost: losses.all(), debugId };
}
