import type { BuildSummary } from '../../app/api/views';

/** What bundlers call an entry chunk, unless told otherwise. */
const ENTRY = /(?:^|\/)(?:index|main|app|bundle)(?:[.-][^/]*)?\.[cm]?js$/i;

/** The build to show first: one that can be shown, and of those the entry rather than a vendor chunk. */
export function likeliestStart(builds: readonly BuildSummary[]): BuildSummary | undefined {
  const ready = builds.filter(({ state }) => state === 'ready');
  const entry = ready.find(({ name }) => ENTRY.test(name));
  return entry ?? ready[0] ?? builds.find(({ state }) => state === 'map-only') ?? builds[0];
}
