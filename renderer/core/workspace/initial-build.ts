import type { BuildSummary } from '../../../app/api/views';

/** The default names of entry chunks, such as `main.js` or `assets/index-B7aQ.js`. */
const ENTRY_CHUNK = /(?:^|\/)(?:index|main|app|bundle)(?:[.-][^/]*)?\.[cm]?js$/i;

/** The build to show first. Prefers one with a bundle and a map, and among those an entry chunk. */
export function pickInitialBuild(builds: readonly BuildSummary[]): BuildSummary | undefined {
  const ready = builds.filter(({ state }) => state === 'ready');
  const entry = ready.find(({ name }) => ENTRY_CHUNK.test(name));
  return entry ?? ready[0] ?? builds.find(({ state }) => state === 'map-only') ?? builds[0];
}
