import { create } from 'zustand';
import type { PlaceInRelease } from '../../../app/api/calls/change-calls';
import type { SourceTarget } from '../../../app/api/host-api';
import type { BuildSummary } from '../../../app/api/views';
import { host } from '../../host';
import { orNotify } from '../notice-store';
import { selectOriginal, startSelecting } from '../selection/select';
import {
  linkSelection,
  type SelectionState,
  useSelectionStore,
} from '../selection/selection-store';
import { pickInitialBuild } from './initial-build';
import { allBuilds, findBuild, shownBuild, shownSource, showsExample } from './open-builds';
import { showBuild } from './show-build';
import { useWorkspaceStore } from './workspace-store';

interface LastSwitch {
  /** What it selected. The rest holds only for as long as this stays selected. */
  readonly selection: SelectionState['selection'];
  /** The place that the user chose, which a release on the way may lack. */
  readonly origin: SourceTarget;
  /** How the code on screen differs from that place. */
  readonly note: string | null;
}

const useSwitchStore = create<{ readonly last: LastSwitch | null }>(() => ({ last: null }));

export function useSwitchNote(): string | null {
  const selection = useSelectionStore((state) => state.selection);
  return useSwitchStore(({ last }) => (last?.selection === selection ? last.note : null));
}

/** The user's place in a source. Null if no source is on screen. */
export function placeToKeep(): SourceTarget | null {
  const state = useSelectionStore.getState();
  const { last } = useSwitchStore.getState();
  const { workspace } = useWorkspaceStore.getState();
  if (last?.selection === state.selection && findBuild(workspace, last.origin.build))
    return last.origin;
  const [build, source] = [shownBuild(state), shownSource(state)];
  const position = linkSelection(state)?.link.original?.position;
  return build && source && position && !showsExample(state) ? { build, source, position } : null;
}

/** Undefined if the call failed, or something else was selected meanwhile. */
async function findIn(
  release: string,
  origin: SourceTarget,
  chunk?: string,
): Promise<PlaceInRelease | undefined> {
  const request = startSelecting();
  const found = await host.call('findInRelease', { ...origin, release, chunk });
  return request.isCurrent() ? orNotify(found) : undefined;
}

async function show(
  { place, note }: PlaceInRelease,
  origin: SourceTarget,
  fallback: BuildSummary,
): Promise<void> {
  const before = useSelectionStore.getState().selection;
  if (place) await selectOriginal(place.build, place.source.key, place.position);
  else await showBuild(fallback);
  const { selection } = useSelectionStore.getState();
  const isShown = selection !== before && selection?.build === (place?.build ?? fallback.id);
  if (isShown) useSwitchStore.setState({ last: { selection, origin, note } });
}

/** Shows the same code in another release, or else that release's first build. */
export async function switchRelease(release: string, origin = placeToKeep()): Promise<void> {
  const builds = allBuilds(useWorkspaceStore.getState().workspace);
  const first = pickInitialBuild(builds.filter((build) => build.release === release));
  if (!first) return;
  if (!origin) return showBuild(first);
  const found = await findIn(release, origin);
  if (found) await show(found, origin, first);
}

/** Shows a build. If it is of another release and holds the code on screen, shows that code. */
export async function showBuildAtSamePlace(build: BuildSummary): Promise<void> {
  const { workspace } = useWorkspaceStore.getState();
  const origin = placeToKeep();
  const shown = findBuild(workspace, shownBuild(useSelectionStore.getState()));
  if (!origin || shown?.release === build.release) return showBuild(build);
  const found = await findIn(build.release, origin, build.id);
  if (!found) return;
  const { place } = found;
  if (!place || place.build === build.id) return show(found, origin, build);
  const chunk = findBuild(workspace, place.build)?.name ?? 'another bundle';
  const note = `${place.source.displayName} is not in this bundle, but in ${chunk}.`;
  await show({ place: null, note }, origin, build);
}
