import type { Excerpt, ExcerptAnchor } from '../../../app/api/code';
import type { Position } from '../../../app/base/position';
import { host } from '../../host';
import { createRequestTokens } from '../../host/request-token';
import { useViewStore } from '../view-store';
import { covers } from './rows';
import { type Pane, type PaneFile, type Side, useSelectionStore } from './selection-store';

// An editor holds only an excerpt of a large file. These functions load the excerpts.

const stalePanes = new WeakSet<Pane>();
const startJump = { original: createRequestTokens(), generated: createRequestTokens() };

export function paneOn(side: Side): Pane | null {
  return useSelectionStore.getState().panes[side];
}

function setPane(side: Side, pane: Pane): void {
  useSelectionStore.setState(({ panes }) => ({ panes: { ...panes, [side]: pane } }));
}

function showsFile(pane: Pane | null, { build, source, hasNoMap }: PaneFile): pane is Pane {
  return pane?.build === build && pane.source === source && pane.hasNoMap === hasNoMap;
}

async function loadPane(file: PaneFile, around: ExcerptAnchor): Promise<Pane> {
  const { build, source, hasNoMap } = file;
  const isPretty = hasNoMap || useViewStore.getState().viewOptions.pretty;
  const content = await host.call('excerpt', { build, source, around, isPretty });
  return { build, source, hasNoMap, content };
}

/** Returns the current pane if it contains the position. Otherwise loads one that does. */
export async function paneWith(side: Side, file: PaneFile, at: Position): Promise<Pane> {
  const pane = paneOn(side);
  const isLoaded =
    showsFile(pane, file) &&
    !stalePanes.has(pane) &&
    pane.content.ok &&
    covers(pane.content.value, at);
  return isLoaded ? pane : loadPane(file, at);
}

/** Loads the text around a scroll position. The result is dropped if the pane changes meanwhile. */
export async function recentrePane(side: Side, around: Position): Promise<void> {
  const pane = paneOn(side);
  const loaded = pane && (await loadPane(pane, around));
  if (loaded?.content.ok && paneOn(side) === pane) setPane(side, loaded);
}

/**
 * Loads a part of the file that the user asked for, even if scrolling loads another meanwhile.
 * Returns null if loading fails, a later jump has started, or the editor now shows another file.
 */
export async function jumpInPane(side: Side, around: ExcerptAnchor): Promise<Excerpt | null> {
  const request = startJump[side]();
  const pane = paneOn(side);
  const loaded = pane && (await loadPane(pane, around));
  if (!loaded?.content.ok || !request.isCurrent() || !showsFile(paneOn(side), loaded)) return null;
  setPane(side, loaded);
  return loaded.content.value;
}

/** Call this when the files change, so that the next selection reloads the editors' text. */
export function invalidatePanes(): void {
  for (const pane of Object.values(useSelectionStore.getState().panes)) {
    if (pane) stalePanes.add(pane);
  }
}
