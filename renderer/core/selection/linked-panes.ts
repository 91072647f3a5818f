import type { Link } from '../../../app/api/views';
import { START } from '../../../app/base/position';
import { useViewStore } from '../view-store';
import { currentSpan } from './links';
import { paneOn, paneWith } from './panes';
import type { Pane, Panes, Side } from './selection-store';

/**
 * For a link with no code on this side: keeps the editor's file and position, if it shows this
 * build.
 */
function keepCurrentPane(side: Side, build: string): Promise<Pane> | null {
  const pane = paneOn(side);
  if (pane?.build !== build || pane.hasNoMap) return null;
  return paneWith(side, pane, pane.content.ok ? pane.content.value.centre : START);
}

function originalPane(build: string, { original }: Link, isPicked: boolean): Promise<Pane> | null {
  if (original)
    return paneWith('original', { build, source: original.source.key }, original.position);
  // For a frame with no source, empty the editor: the previous frame's code would be misleading.
  return isPicked || useViewStore.getState().editableSource?.build === build
    ? keepCurrentPane('original', build)
    : null;
}

function generatedPane(build: string, link: Link): Promise<Pane> {
  const span = currentSpan(link);
  const kept = span ? null : keepCurrentPane('generated', build);
  return kept ?? paneWith('generated', { build, source: null }, span?.start ?? START);
}

/**
 * Loads the text that the editors need to show a link. `isPicked` means that it was selected in an
 * editor.
 */
export async function linkedPanes(build: string, link: Link, isPicked: boolean): Promise<Panes> {
  const [original, generated] = await Promise.all([
    originalPane(build, link, isPicked),
    generatedPane(build, link),
  ]);
  return { original, generated };
}
