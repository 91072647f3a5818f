import { useCallback, useMemo } from 'react';
import type { Result } from '../../app/base/failure';
import { useSelectionStore } from '../core/selection/selection-store';
import { chosenBuild } from '../core/workspace/open-builds';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { listPlaces } from './location-items';
import {
  listCommands,
  listFiles,
  type Openable,
  openableBuild,
  openableSource,
  type PaletteResults,
  searchItem,
} from './palette-items';

/** Text such as `cart.ts:12`, `0x1f4` or `line 12` is a position, even without the `:` prefix. */
const HAS_POSITION = /:\d|^0x[\da-f]+$|\bline \d/i;

/** The sources of the release on screen, then every open build. Null while they load. */
function useOpenables(isWanted: boolean): readonly Openable[] | null {
  const build = useSelectionStore(chosenBuild);
  const { opened } = useWorkspaceStore((state) => state.workspace);
  const list = useCallback(async (): Promise<Result<Openable[] | null>> => {
    if (!isWanted) return { ok: true, value: null };
    const release = build === null ? null : await host.call('listRelease', { build });
    const sources = release?.ok ? release.value.sources : [];
    const builds = opened.flatMap(({ name, builds }) => builds.map((one) => ({ one, root: name })));
    const value = [
      ...sources.map((source) => openableSource(source, build)),
      ...builds.map(({ one, root }, index) => openableBuild(one, root, index)),
    ];
    return { ok: true, value };
  }, [isWanted, build, opened]);
  const reply = useReply(list);
  return reply?.ok ? reply.value : null;
}

/** The palette's results for the typed text. Null while they load. */
export function usePaletteResults(typed: string): PaletteResults | null {
  const stage = useSelectionStore((state) => state.selection?.build ?? null);
  const source = useSelectionStore(({ panes }) => panes.original?.source ?? null);
  const text = typed.replace(/^[>:]/, '').trim();
  const isCommand = typed.startsWith('>');
  const isPlace = typed.startsWith(':') || HAS_POSITION.test(text);
  const files = useOpenables(!isCommand && !isPlace);

  const list = useCallback(async (): Promise<Result<PaletteResults | null>> => {
    if (isCommand) return { ok: true, value: listCommands(text) };
    if (isPlace) return listPlaces(text, stage, source);
    const results = files && (await listFiles(text, files));
    if (!results || text === '' || stage === null) return { ok: true, value: results };
    return { ok: true, value: { ...results, items: [...results.items, searchItem(text)] } };
  }, [isCommand, isPlace, text, stage, source, files]);
  const reply = useReply(list);

  return useMemo(() => {
    if (!reply) return null;
    return reply.ok ? reply.value : { items: [], message: reply.error.text };
  }, [reply]);
}
