import type { Link } from '../../../app/api/views';
import { START } from '../../../app/base/position';
import type { Store } from '../../store';
import { currentSpan } from './links';
import type { Pane, Side } from './panes-slice';

/** A link with no partner leaves the other editor where it is. */
function partnerless({ panes, paneWith }: Store, side: Side, build: string): Promise<Pane> | null {
  const pane = panes[side];
  if (pane?.build !== build) return null;
  return paneWith(side, pane, pane.content.ok ? pane.content.value.centre : START);
}

function originalPane(
  store: Store,
  build: string,
  { original }: Link,
  isPicked: boolean,
): Promise<Pane> | null {
  if (original)
    return store.paneWith('original', { build, source: original.source.key }, original.position);
  // Beside a frame with no source, the code of the frame before would mislead.
  return isPicked || store.editorDraft?.build === build
    ? partnerless(store, 'original', build)
    : null;
}

function generatedPane(store: Store, build: string, link: Link): Promise<Pane> {
  const span = currentSpan(link);
  const kept = span ? null : partnerless(store, 'generated', build);
  return kept ?? store.paneWith('generated', { build, source: null }, span?.start ?? START);
}

/** What the two editors must hold to show a link. `isPicked` says that it was chosen in one. */
export async function linkedPanes(
  store: Store,
  build: string,
  link: Link,
  isPicked: boolean,
): Promise<Store['panes']> {
  const [original, generated] = await Promise.all([
    originalPane(store, build, link, isPicked),
    generatedPane(store, build, link),
  ]);
  return { original, generated };
}
