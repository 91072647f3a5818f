import type { Answer } from '../../../app/api/report';
import { splitStageId } from '../../../app/api/stage-id';
import type { Link } from '../../../app/api/views';
import type { Result } from '../../../app/base/failure';
import { type Position, START } from '../../../app/base/position';
import { host } from '../../host';
import { createRequestTokens, type RequestToken } from '../../host/request-token';
import { orNotify } from '../notice-store';
import { linkedPanes } from './linked-panes';
import { currentSpan, linkAt, withAnswer } from './links';
import { invalidatePanes, paneOn, paneWith } from './panes';
import {
  type BundleSelection,
  type LinkSelection,
  linkSelection,
  NO_PANES,
  type NoCodeSelection,
  type Side,
  useSelectionStore,
} from './selection-store';

/** Cancels any selection that is still loading, and returns the token for a new one. */
export const startSelecting = createRequestTokens();

/** The last selection with code. A rebuild can leave its folder empty for a while, so it is kept. */
let lastLinked: LinkSelection | null = null;

async function select(
  request: RequestToken,
  build: string,
  link: Link,
  pickedIn: Side | null,
): Promise<void> {
  const panes = await linkedPanes(build, link, pickedIn !== null);
  if (!request.isCurrent()) return;
  lastLinked = { kind: 'link', build, link, place: link.place, pickedIn };
  useSelectionStore.setState({ selection: lastLinked, panes });
}

async function selectReply(
  build: string,
  reply: Promise<Result<Link>>,
  pickedIn: Side | null = null,
): Promise<void> {
  const request = startSelecting();
  const link = orNotify(await reply);
  if (link) await select(request, build, link, pickedIn);
}

/** A frame passes its own `answer`, whose verdict also takes the rest of its trace into account. */
export async function selectGenerated(
  build: string,
  position: Position,
  answer?: Answer,
): Promise<void> {
  const request = startSelecting();
  const link = orNotify(await linkAt({ build, source: null }, position));
  if (!link) return;
  await select(request, build, answer ? await withAnswer(build, link, answer) : link, null);
}

export function selectSource(build: string, source: string): Promise<void> {
  return selectReply(build, host.call('linkFromSource', { build, source }));
}

/** Selects a position in a source, even if the build has no code for it. */
export function selectOriginal(build: string, source: string, position: Position): Promise<void> {
  return selectReply(build, linkAt({ build, source }, position));
}

export async function selectAtPosition(side: Side, position: Position): Promise<void> {
  const pane = paneOn(side);
  if (pane && !pane.hasNoMap) await selectReply(pane.build, linkAt(pane, position), side);
}

/** In a chain of maps, goes from a later stage to the same position in the first. */
export async function selectInFirstStage(): Promise<void> {
  const selection = linkSelection(useSelectionStore.getState());
  if (!selection) return;
  const [build = '', ...keys] = splitStageId(selection.build);
  const { original } = selection.link;
  if (!original) return selectGenerated(build, START);
  await selectOriginal(build, [...keys, original.source.key].join('/'), original.position);
}

/** Goes to the next or previous generated span of the selected original position. */
export async function stepPlace(by: 1 | -1): Promise<void> {
  const selection = linkSelection(useSelectionStore.getState());
  if (!selection) return;
  const { build, link, place } = selection;
  const next = link.generatedSpans.at((place + by) % link.generatedSpans.length);
  // A doubt about the build applies to every span, so keep the `approximate` verdict.
  const answer =
    link.match === 'approximate'
      ? { original: link.original, match: link.match, reasons: link.reasons }
      : undefined;
  if (next) await selectGenerated(build, next.start, answer);
}

/** Selects the same position after a rebuild. Returns false if its build is gone. */
export async function reselect(): Promise<boolean> {
  if (!lastLinked) return false;
  const request = startSelecting();
  const { build, link, pickedIn } = lastLinked;
  invalidatePanes();
  const found = await host.call('relocate', {
    build,
    original: link.original && {
      name: link.original.source.name,
      position: link.original.position,
    },
    generated: currentSpan(link)?.start ?? null,
  });
  if (!found.ok || !found.value) return !request.isCurrent();
  // The rebuild moved the generated code, so only the original editor can keep its scroll position.
  const stays =
    pickedIn === 'original' && linkSelection(useSelectionStore.getState()) ? pickedIn : null;
  await select(request, found.value.build, found.value.link, stays);
  return true;
}

export async function selectInBundle(place: Omit<BundleSelection, 'kind'>): Promise<void> {
  const request = startSelecting();
  const file = { build: place.build, source: null, hasNoMap: true } as const;
  const generated = await paneWith('generated', file, place.position);
  if (!request.isCurrent()) return;
  const panes = { original: null, generated };
  useSelectionStore.setState({ selection: { kind: 'bundle', ...place }, panes });
}

export function selectNoCode(why: Omit<NoCodeSelection, 'kind'>): void {
  startSelecting();
  useSelectionStore.setState({ selection: { kind: 'no-code', ...why }, panes: NO_PANES });
}

export function clearSelection(): void {
  startSelecting();
  lastLinked = null;
  useSelectionStore.setState({ selection: null, panes: NO_PANES });
}
