import type { Around, Excerpt } from '../../app/api/code';
import type { Result } from '../../app/failure';
import type { Position } from '../../app/position';
import { host } from '../host';
import type { SliceCreator } from '../store';
import { covers } from './rows';

export type Side = 'original' | 'generated';

/** The file in one editor. `source` is null on the generated side. */
export interface PaneFile {
  readonly build: string;
  readonly source: string | null;
}

export interface Pane extends PaneFile {
  readonly content: Result<Excerpt>;
}

/** What the two editors hold. */
export interface PanesSlice {
  readonly panes: Readonly<Record<Side, Pane | null>>;
  /** A pane with a position in it: the one on screen where that will do, or a new one. */
  paneWith(side: Side, file: PaneFile, at: Position): Promise<Pane>;
  /** Loads another part of an editor's file. Null where the editor has moved on meanwhile. */
  slide(side: Side, around: Around): Promise<Excerpt | null>;
  /** The files changed, so no loaded text may be used again. */
  forgetTexts(): void;
}

export const NO_PANES = { original: null, generated: null };

export const createPanesSlice: SliceCreator<PanesSlice> = (set, get) => {
  const stale = new WeakSet<Pane>();

  async function load({ build, source }: PaneFile, around: Around): Promise<Pane> {
    const isPretty = get().viewOptions.pretty;
    const content = await host.call('excerpt', { build, source, around, isPretty });
    return { build, source, content };
  }

  return {
    panes: NO_PANES,

    async paneWith(side, file, at) {
      const pane = get().panes[side];
      const isSameFile = pane?.build === file.build && pane.source === file.source;
      const isLoaded =
        isSameFile && !stale.has(pane) && pane.content.ok && covers(pane.content.value, at);
      return isLoaded ? pane : load(file, at);
    },

    async slide(side, around) {
      const pane = get().panes[side];
      const moved = pane && (await load(pane, around));
      if (!moved?.content.ok || get().panes[side] !== pane) return null;
      set({ panes: { ...get().panes, [side]: moved } });
      return moved.content.value;
    },

    forgetTexts() {
      for (const pane of Object.values(get().panes)) if (pane) stale.add(pane);
    },
  };
};
