import type { Answer } from '../../../app/api/report';
import { splitStageId } from '../../../app/api/stage-id';
import type { Link } from '../../../app/api/views';
import type { Reason, Result } from '../../../app/base/failure';
import { type Position, START } from '../../../app/base/position';
import { host } from '../../host';
import { createRequestTokens, type RequestToken } from '../../host/request-token';
import type { SliceCreator, Store } from '../../store';
import { linkedPanes } from './linked-panes';
import { currentSpan, linkAt, withAnswer } from './links';
import { NO_PANES, type Side } from './panes-slice';

export interface NowhereSelection {
  readonly kind: 'nowhere';
  readonly title: string;
  readonly reasons: readonly Reason[];
  readonly needsFiles: boolean;
  /** The build that could not be shown, whose problems can still be listed. */
  readonly build?: string;
}

export interface LinkSelection {
  readonly kind: 'link';
  readonly build: string;
  readonly link: Link;
  /** Which of the link's generated spans is in view. */
  readonly place: number;
  /** The editor that it was picked in, which must not scroll. */
  readonly pickedIn: Side | null;
}

/** There is one selection. Whatever is chosen sets it, and the editors follow. */
export interface SelectionSlice {
  readonly selection: LinkSelection | NowhereSelection | null;
  /** Ends any selecting that is still under way. */
  startSelecting(): RequestToken;
  /** A frame passes its own answer, which knows more than the map alone. */
  selectGenerated(build: string, position: Position, answer?: Answer): Promise<void>;
  /** Leaves a later stage of a chain for the same place in the first. */
  selectInFirstStage(): Promise<void>;
  selectSource(build: string, source: string): Promise<void>;
  /** Shows a place in a source, whether or not the build kept it. */
  selectOriginal(build: string, source: string, position: Position): Promise<void>;
  /** Moves among the generated places of the selected original position. */
  stepPlace(by: 1 | -1): Promise<void>;
  /** Shows the same place after its files were made again. False where its build is gone. */
  reselect(): Promise<boolean>;
  selectNowhere(why: Omit<NowhereSelection, 'kind'>): void;
  clearSelection(): void;
  selectAtPosition(side: Side, position: Position): Promise<void>;
}

export function linkSelection({ selection }: Store): LinkSelection | null {
  return selection?.kind === 'link' ? selection : null;
}

export const createSelectionSlice: SliceCreator<SelectionSlice> = (set, get) => {
  const selections = createRequestTokens();
  /** Outlasts the selection, since a build may empty its folder well before it fills it again. */
  let lastLinked: LinkSelection | null = null;

  async function select(
    request: RequestToken,
    build: string,
    link: Link,
    pickedIn: Side | null,
  ): Promise<void> {
    const panes = await linkedPanes(get(), build, link, pickedIn !== null);
    if (!request.isCurrent()) return;
    lastLinked = { kind: 'link', build, link, place: link.place, pickedIn };
    set({ selection: lastLinked, panes, hover: null });
  }

  async function selectReply(
    build: string,
    reply: Promise<Result<Link>>,
    pickedIn: Side | null = null,
  ): Promise<void> {
    const request = selections();
    const link = get().orNotify(await reply);
    if (link) await select(request, build, link, pickedIn);
  }

  return {
    selection: null,
    startSelecting: selections,

    async selectGenerated(build, position, answer) {
      const request = selections();
      const link = get().orNotify(await linkAt({ build, source: null }, position));
      if (link)
        await select(request, build, answer ? await withAnswer(build, link, answer) : link, null);
    },

    async selectInFirstStage() {
      const selection = linkSelection(get());
      if (!selection) return;
      const [build = '', ...keys] = splitStageId(selection.build);
      const { original } = selection.link;
      if (!original) return get().selectGenerated(build, START);
      await get().selectOriginal(
        build,
        [...keys, original.source.key].join('/'),
        original.position,
      );
    },

    selectSource: (build, source) =>
      selectReply(build, host.call('linkFromSource', { build, source })),

    selectOriginal: (build, source, position) =>
      selectReply(build, linkAt({ build, source }, position)),

    async stepPlace(by) {
      const selection = linkSelection(get());
      if (!selection) return;
      const { build, link, place } = selection;
      const next = link.generatedSpans.at((place + by) % link.generatedSpans.length);
      // A doubt about the build holds at each of the places.
      const answer =
        link.match === 'approximate'
          ? { original: link.original, match: link.match, reasons: link.reasons }
          : undefined;
      if (next) await get().selectGenerated(build, next.start, answer);
    },

    async reselect() {
      if (!lastLinked) return false;
      const request = selections();
      const { build, link, pickedIn } = lastLinked;
      get().forgetTexts();
      const found = await host.call('relocate', {
        build,
        original: link.original && {
          name: link.original.source.name,
          position: link.original.position,
        },
        generated: currentSpan(link)?.start ?? null,
      });
      if (!found.ok || !found.value) return !request.isCurrent();
      // The generated code has moved, so only an editor of the original can stay as it is.
      const stays = pickedIn === 'original' && linkSelection(get()) ? pickedIn : null;
      await select(request, found.value.build, found.value.link, stays);
      return true;
    },

    selectNowhere(why) {
      selections();
      set({ selection: { kind: 'nowhere', ...why }, panes: NO_PANES, hover: null });
    },

    clearSelection() {
      selections();
      lastLinked = null;
      set({ selection: null, panes: NO_PANES, hover: null });
    },

    async selectAtPosition(side, position) {
      const pane = get().panes[side];
      if (pane) await selectReply(pane.build, linkAt(pane, position), side);
    },
  };
};
