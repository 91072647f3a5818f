import type { BuildSummary } from '../../../app/api/views';
import { getOrCompute } from '../../../app/base/support/lazy';
import { type FullView, useLayoutStore } from '../../core/layout-store';
import { generatedPositionOf } from '../../core/selection/select-answer';
import { useSelectionStore } from '../../core/selection/selection-store';
import { chosenBuild, findBuild } from '../../core/workspace/open-builds';
import { useWorkspaceStore } from '../../core/workspace/workspace-store';
import { host } from '../../host';
import { useLearnStore } from '../../learn/learn-location';
import { type Address, NOTHING, type PositionAddress } from './address';
import { shortestEnd } from './path-ends';

/** These show the release or the crash that the selection is in. */
const VIEWS_OF_SELECTION: readonly FullView[] = ['size', 'changes'];

/** A build's summary is replaced whenever the files change. */
const sourceNames = new WeakMap<BuildSummary, Promise<string[]>>();

function sourceNamesOf(build: BuildSummary): Promise<string[]> {
  return getOrCompute(sourceNames, build, async () => {
    const sources = await host.call('listSources', { build: build.id });
    return sources.ok ? sources.value.map(({ displayName }) => displayName) : [];
  });
}

async function selectionAddress(): Promise<PositionAddress | null> {
  const state = useSelectionStore.getState();
  const { selection } = state;
  const build = findBuild(useWorkspaceStore.getState().workspace, chosenBuild(state));
  if (!selection || !build) return null;
  const address: PositionAddress = {
    kind: 'position',
    build: build.name,
    release: build.release,
    original: null,
    generated: selection.kind === 'bundle' ? selection.position : null,
  };
  if (selection.kind !== 'link') return address;
  const { original } = selection.link;
  // A later stage of a chain has generated positions of its own.
  const generated = selection.build === build.id ? generatedPositionOf(selection.link) : null;
  const source = original && shortestEnd(original.source.displayName, await sourceNamesOf(build));
  return {
    ...address,
    original: original && source ? { source, position: original.position } : null,
    generated: generated ?? null,
  };
}

/** The address of what the window shows. */
export async function currentAddress(): Promise<Address> {
  const { sidebarTab, fullView } = useLayoutStore.getState();
  if (fullView) {
    const position = VIEWS_OF_SELECTION.includes(fullView) ? await selectionAddress() : null;
    return { kind: 'view', view: fullView, position };
  }
  if (sidebarTab !== 'learn') return (await selectionAddress()) ?? NOTHING;
  const { place } = useLearnStore.getState();
  if (place.kind === 'step') return { kind: 'step', lesson: place.lesson.id, index: place.index };
  return place.kind === 'playground' ? { kind: 'playground', mode: place.mode } : place;
}
