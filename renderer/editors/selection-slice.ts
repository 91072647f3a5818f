import type { Answer, SourceRef } from '../../app/api/report';
import type { Excerpt, Link } from '../../app/api/views';
import type { Reason, Result } from '../../app/failure';
import { type Position, START } from '../../app/position';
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
}

interface LinkSelection {
  readonly kind: 'link';
  readonly build: string;
  readonly link: Link;
  /** The editor that it was picked in, which must not scroll. */
  readonly pickedIn: Side | null;
}

type Doubt = Pick<Answer, 'match' | 'reasons'>;

/** There is one selection. Whatever is chosen sets it, and the editors follow. */
export interface SelectionSlice {
  readonly selection: LinkSelection | NowhereSelection | null;
  readonly hover: { readonly side: Side; readonly link: Link } | null;
  readonly panes: Readonly<Record<Side, Pane | null>>;
  /** Ends any selecting that is still under way. */
  startSelecting(): Turn;
  /** A frame passes its own verdict, which knows more than the map alone. */
  selectGenerated(build: string, position: Position, verdict?: Doubt): Promise<void>;
  selectSource(build: string, source: SourceRef): Promise<void>;
  selectNowhere(title: string, reasons: readonly Reason[], needsFiles: boolean): void;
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

function linkAt({ build, source }: Pane, position: Position): Promise<Result<Link | null>> {
  if (source === null) return host.call('linkFromGenerated', { build, position });
  return host.call('linkFromOriginal', { build, source, position });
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
      selection: { kind: 'link', build, link, pickedIn },
      panes: { original, generated },
      hover: null,
    });
  }

  return {
    selection: null,
    hover: null,
    panes: NO_PANES,
    startSelecting: selections,

    async selectGenerated(build, position, verdict) {
      const turn = selections();
      const link = get().orNotify(await host.call('linkFromGenerated', { build, position }));
      if (link) await select(turn, build, { ...link, ...verdict }, null);
    },

    async selectSource(build, { key }) {
      const turn = selections();
      const link = get().orNotify(await host.call('linkFromSource', { build, source: key }));
      if (link) await select(turn, build, link, null);
    },

    selectNowhere(title, reasons, needsFiles) {
      selections();
      set({
        selection: { kind: 'nowhere', title, reasons, needsFiles },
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
