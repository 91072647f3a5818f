import type { Around, Excerpt } from '../../../app/api/code';
import type { Result } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { host } from '../../host';
import { createRequestTokens } from '../../host/request-token';
import type { SliceCreator } from '../../store';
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
  /** Loads the text around where an editor's view has got to, unless it has moved on meanwhile. */
  slidePane(side: Side, around: Position): Promise<void>;
  /** Loads a part that the person asked for, whatever slides meanwhile. Null where they moved on. */
  jumpInPane(side: Side, around: Around): Promise<Excerpt | null>;
  /** The files changed, so no loaded text may be used again. */
  forgetTexts(): void;
}

export const NO_PANES = { original: null, generated: null };

function holds(pane: Pane | null, { build, source }: PaneFile): pane is Pane {
  return pane?.build === build && pane.source === source;
}

export const createPanesSlice: SliceCreator<PanesSlice> = (set, get) => {
  const stale = new WeakSet<Pane>();
  const jumps = { original: createRequestTokens(), generated: createRequestTokens() };

  async function load({ build, source }: PaneFile, around: Around): Promise<Pane> {
    const isPretty = get().viewOptions.pretty;
    const content = await host.call('excerpt', { build, source, around, isPretty });
    return { build, source, content };
  }

  return {
    panes: NO_PANES,

    async paneWith(side, file, at) {
      const pane = get().panes[side];
      const isLoaded =
        holds(pane, file) && !stale.has(pane) && pane.content.ok && covers(pane.content.value, at);
      return isLoaded ? pane : load(file, at);
    },

    async slidePane(side, around) {
      const pane = get().panes[side];
      const moved = pane && (await load(pane, around));
      if (moved?.content.ok && get().panes[side] === pane)
        set({ panes: { ...get().panes, [side]: moved } });
    },

    async jumpInPane(side, around) {
      const request = jumps[side]();
      const pane = get().panes[side];
      const moved = pane && (await load(pane, around));
      if (!moved?.content.ok || !request.isCurrent() || !holds(get().panes[side], moved))
        return null;
      set({ panes: { ...get().panes, [side]: moved } });
      return moved.content.value;
    },

    forgetTexts() {
      for (const pane of Object.values(get().panes)) if (pane) stale.add(pane);
    },
  };
};
