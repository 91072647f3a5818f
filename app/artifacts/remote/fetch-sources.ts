import { attempt } from '../../base/failure';
import { addressOf, parseWebUrl } from '../../base/web-url';
import { findMapUrl } from '../../maps/linking';
import type { RawFrame } from '../../reports/raw-trace';
import type { Destination } from '../lookup/follow-chain';
import { followFrame } from '../lookup/follow-frame';
import { inlinedCallers } from '../lookup/scopes';
import type { Stage } from '../lookup/stage';
import { expectMap, expectSource } from './content-checks';
import type { FetchedFolder } from './fetched-folder';
import type { Requests } from './requests';

/** Fetches a source that its map lacks, or else the map that the source names. Tells whether that is news. */
async function complete(
  requests: Requests,
  folder: FetchedFolder,
  { stage, source }: Destination,
): Promise<boolean> {
  const { reference } = source;
  const from = stage.mapPath;
  const map = folder.files.get(from);
  if (!reference || !map) return false;
  // Nothing lies beside a map in a symbol store.
  const base = map.isImmutable ? undefined : addressOf(map.url);
  const url = parseWebUrl(reference, base);
  if (!url) return false;

  const original = stage.original(source);
  if (original.ok && stage.next(source).stop?.code !== 'chain-incomplete') return false;
  const fetched = original.ok
    ? await requests.follow(findMapUrl(original.value.text) ?? '', url, expectMap)
    : await requests.follow(addressOf(url), null, expectSource);
  const kind = original.ok ? 'chain' : 'source';
  if (!fetched || !folder.link({ kind, from, reference }, fetched)) return false;
  stage.forget(source);
  return true;
}

function placesOf(stage: Stage, frames: readonly RawFrame[]): Destination[] {
  const places = frames.flatMap((frame) => {
    const route = attempt(() => followFrame(stage, frame));
    if (!route.ok || !route.value.destination) return [];
    return [route.value.destination, ...inlinedCallers(route.value)];
  });
  return [...new Map(places.map((place) => [place.source, place])).values()];
}

/** Only the sources that the frames lead to, down each chain. Tells whether anything changed. */
export async function fetchSources(
  requests: Requests,
  folder: FetchedFolder,
  stage: Stage,
  frames: readonly RawFrame[],
): Promise<boolean> {
  const news = await Promise.all(
    placesOf(stage, frames).map((place) => complete(requests, folder, place)),
  );
  if (!news.includes(true)) return false;
  await fetchSources(requests, folder, stage, frames);
  return true;
}
