import type { Answer, SourceRef } from '../../app/api/report';
import { splitStageId } from '../../app/api/stage-id';
import type { Excerpt, Link } from '../../app/api/views';
import type { Reason, Result } from '../../app/failure';
import { comparePositions, type Position, START } from '../../app/position';
import { host } from '../host';
import { createTurns, type Turn } from '../host/latest';
import type { SliceCreator } from '../store';
import { covers } from './rows';

export type Side = 'original' | 'generated';

/** What one editor holds. `source` is null on the generated side. */
export interface Pane {
  readonly build: string;
  readonly source: string | null;
  readonly content: Result<Excerpt>;
}

export interface NowhereSelection {
  readonly kind: 'nowhere';
  readonly title: string;
  readonly reasons: readonly Reason[];
  readonly needsFiles: boolean;
  /** The build that could not be shown, whose problems can still be listed. */
  readonly build?: string;
}

interface LinkSelection {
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
  readonly hover: { readonly side: Side; readonly link: Link } | null;
  readonly panes: Readonly<Record<Side, Pane | null>>;
  /** Ends any selecting that is still under way. */
  startSelecting(): Turn;
  /** A frame passes its own answer, which knows more than the map alone. */
  selectGenerated(build: string, position: Position, answer?: Answer): Promise<void>;
  /** Leaves a later stage of a chain for the same place in the first. */
  selectInFirstStage(): Promise<void>;
  selectSource(build: string, source: SourceRef): Promise<void>;
  /** Shows a place in a source, whether or not the build kept it. */
  selectOriginal(build: string, source: string, position: Position): Promise<void>;
  /** Moves among the generated places of the selected original position. */
  stepPlace(by: 1 | -1): void;
  /** The selected build was made again. Shows the same place in its new files. */
  reselect(): Promise<void>;
  selectNowhere(why: Omit<NowhereSelection, 'kind'>): void;
  clearSelection(): void;
  pick(side: Side, position: Position): Promise<void>;
  hoverAt(side: Side, position: Position | null): Promise<void>;
  showAround(side: Side, position: Position): Promise<void>;
  /** The files changed, so no loaded text may be used again. */
  forgetTexts(): void;
}

const NO_PANES = { original: null, generated: null };

async function loadPane(build: string, source: string | null, around: Position): Promise<Pane> {
  return { build, source, content: await host.call('excerpt', { build, source, around }) };
}

function linkAt(
  { build, source }: Omit<Pane, 'content'>,
  position: Position,
): Promise<Result<Link | null>> {
  if (source === null) return host.call('linkFromGenerated', { build, position });
  return host.call('linkFromOriginal', { build, source, position });
}

/** The caller of an inlined function shares its generated position, but not its original. */
async function withAnswer(build: string, link: Link, answer: Answer): Promise<Link> {
  const { original } = answer;
  if (!original) return { ...link, ...answer, originalSpan: null };
  const { source, position } = original;
  const isSamePlace =
    link.original?.source.key === source.key &&
    comparePositions(link.original.position, position) === 0;
  if (isSamePlace) return { ...link, ...answer };
  const own = await linkAt({ build, source: source.key }, position);
  const span = own.ok ? own.value?.originalSpan : null;
  const end =
    span && comparePositions(span.start, position) === 0
      ? span.end
      : { ...position, column: position.column + 1 };
  return { ...link, ...answer, originalSpan: { start: position, end } };
}

export const createSelectionSlice: SliceCreator<SelectionSlice> = (set, get) => {
  const selections = createTurns();
  const hovers = createTurns();
  const stale = new WeakSet<Pane>();

  function paneFor(
    side: Side,
    build: string,
    source: string | null,
    at: Position,
  ): Pane | Promise<Pane> {
    const pane = get().panes[side];
    const isSameFile = pane?.build === build && pane.source === source && !stale.has(pane);
    const isLoaded = isSameFile && pane.content.ok && covers(pane.content.value, at);
    return isLoaded ? pane : loadPane(build, source, at);
  }

  async function select(
    turn: Turn,
    build: string,
    link: Link,
    pickedIn: Side | null,
  ): Promise<void> {
    const [original, generated] = await Promise.all([
      link.original && paneFor('original', build, link.original.source.key, link.original.position),
      paneFor('generated', build, null, link.generatedSpans[0]?.start ?? START),
    ]);
    if (!turn.isCurrent()) return;
    set({
      selection: { kind: 'link', build, link, place: 0, pickedIn },
      panes: { original, generated },
      hover: null,
    });
  }

  return {
    selection: null,
    hover: null,
    panes: NO_PANES,
    startSelecting: selections,

    async selectGenerated(build, position, answer) {
      const turn = selections();
      const link = get().orNotify(await host.call('linkFromGenerated', { build, position }));
      if (link)
        await select(turn, build, answer ? await withAnswer(build, link, answer) : link, null);
    },

    async selectInFirstStage() {
      const { selection } = get();
      if (selection?.kind !== 'link') return;
      const turn = selections();
      const [build = '', ...keys] = splitStageId(selection.build);
      const { original } = selection.link;
      const source = [...keys, original?.source.key].join('/');
      const found = original && (await linkAt({ build, source }, original.position));
      const link =
        (found?.ok && found.value) || get().orNotify(await linkAt({ build, source: null }, START));
      if (link) await select(turn, build, link, null);
    },

    async selectSource(build, { key }) {
      const turn = selections();
      const link = get().orNotify(await host.call('linkFromSource', { build, source: key }));
      if (link) await select(turn, build, link, null);
    },

    async selectOriginal(build, source, position) {
      const turn = selections();
      const found = get().orNotify(await linkAt({ build, source }, position));
      if (found) await select(turn, build, found, null);
    },

    stepPlace(by) {
      const { selection } = get();
      const count = selection?.kind === 'link' ? selection.link.generatedSpans.length : 0;
      if (selection?.kind !== 'link' || count === 0) return;
      set({ selection: { ...selection, place: (selection.place + by + count) % count } });
    },

    async reselect() {
      const { selection } = get();
      if (selection?.kind !== 'link') return;
      get().forgetTexts();
      await get().selectGenerated(
        selection.build,
        selection.link.generatedSpans[0]?.start ?? START,
      );
    },

    selectNowhere(why) {
      selections();
      set({
        selection: { kind: 'nowhere', ...why },
        panes: NO_PANES,
        hover: null,
      });
    },

    clearSelection() {
      selections();
      set({ selection: null, panes: NO_PANES, hover: null });
    },

    async pick(side, position) {
      const pane = get().panes[side];
      if (!pane) return;
      const turn = selections();
      const link = get().orNotify(await linkAt(pane, position));
      if (link) await select(turn, pane.build, link, side);
    },

    async hoverAt(side, position) {
      const turn = hovers();
      const pane = get().panes[side];
      const link = pane && position ? await linkAt(pane, position) : null;
      if (turn.isCurrent())
        set({ hover: link?.ok && link.value ? { side, link: link.value } : null });
    },

    async showAround(side, position) {
      const pane = get().panes[side];
      const moved = pane && (await loadPane(pane.build, pane.source, position));
      if (get().panes[side] === pane) set({ panes: { ...get().panes, [side]: moved } });
    },

    forgetTexts() {
      for (const pane of Object.values(get().panes)) if (pane) stale.add(pane);
    },
  };
};
