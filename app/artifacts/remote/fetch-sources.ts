import { attempt } from '../../base/failure';
import { parseWebUrl, requestUrl } from '../../base/web-url';
import { findMapUrl } from '../../maps/linking';
import type { RawFrame } from '../../reports/raw-trace';
import type { Destination } from '../lookup/follow-chain';
import { followFrame } from '../lookup/follow-frame';
import { inlinedCallers } from '../lookup/scopes';
import type { Stage } from '../lookup/stage';
import { expectMap, expectSource } from './content-checks';
import type { FetchedFolder } from './fetched-folder';
import type { Requests } from './requests';

/**
 * Fetches a source whose text is missing, or else that source's own map. Returns whether anything
 * changed.
 */
async function fetchSourceOrItsMap(
  requests: Requests,
  folder: FetchedFolder,
  { stage, source }: Destination,
): Promise<boolean> {
  const { reference } = source;
  const from = stage.mapPath;
  const map = folder.files.get(from);
  if (!reference || !map) return false;
  // A symbol server stores no sources, so a relative URL cannot be resolved there.
  const base = map.isImmutable ? undefined : requestUrl(map.url);
  const url = parseWebUrl(reference, base);
  if (!url) return false;

  const original = stage.original(source);
  if (original.ok && stage.next(source).stop?.code !== 'chain-incomplete') return false;
  const fetched = original.ok
    ? await requests.follow(findMapUrl(original.value.text) ?? '', url, expectMap)
    : await requests.follow(requestUrl(url), null, expectSource);
  const kind = original.ok ? 'chain' : 'source';
  if (!fetched || !folder.link({ kind, from, reference }, fetched)) return false;
  stage.forget(source);
  return true;
}

function placesOf(stage: Stage, frames: readonly RawFrame[]): Destination[] {
  const places = frames.flatMap((frame) => {
    const path = attempt(() => followFrame(stage, frame));
    if (!path.ok || !path.value.destination) return [];
    return [path.value.destination, ...inlinedCallers(path.value)];
  });
  return [...new Map(places.map((place) => [place.source, place])).values()];
}

/**
 * Fetches only the sources that the frames point to, repeating for each stage of a chain. Returns
 * whether anything changed.
 */
export async function fetchSources(
  requests: Requests,
  folder: FetchedFolder,
  stage: Stage,
  frames: readonly RawFrame[],
): Promise<boolean> {
  const changes = await Promise.all(
    placesOf(stage, frames).map((place) => fetchSourceOrItsMap(requests, folder, place)),
  );
  if (!changes.includes(true)) return false;
  await fetchSources(requests, folder, stage, frames);
  return true;
}
