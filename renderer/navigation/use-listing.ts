import { useCallback, useMemo } from 'react';
import type { Result } from '../../app/base/failure';
import { chosenBuild } from '../core/open-builds';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { useStore } from '../store';
import {
  type Listing,
  listCommands,
  listFiles,
  type Openable,
  openableBuild,
  openableSource,
  searchChoice,
} from './palette-items';
import { listPlaces } from './place-items';

/** `cart.ts:12` and pasted frames need no colon in front. */
const HAS_POSITION = /:\d|^0x[\da-f]+$|\bline \d/i;

/** The sources of the release on screen, then every open build. Null while they load. */
function useOpenables(isWanted: boolean): readonly Openable[] | null {
  const build = useStore(chosenBuild);
  const { opened } = useStore((store) => store.workspace);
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

/** What the palette offers for a text. Null while that is still being worked out. */
export function useListing(typed: string): Listing | null {
  const stage = useStore((store) => store.selection?.build ?? null);
  const source = useStore(({ panes }) => panes.original?.source ?? null);
  const text = typed.replace(/^[>:]/, '').trim();
  const isCommand = typed.startsWith('>');
  const isPlace = typed.startsWith(':') || HAS_POSITION.test(text);
  const files = useOpenables(!isCommand && !isPlace);

  const list = useCallback(async (): Promise<Result<Listing | null>> => {
    if (isCommand) return { ok: true, value: listCommands(text, useStore.getState()) };
    if (isPlace) return listPlaces(text, stage, source);
    const listing = files && (await listFiles(text, files));
    if (!listing || text === '' || stage === null) return { ok: true, value: listing };
    return { ok: true, value: { ...listing, choices: [...listing.choices, searchChoice(text)] } };
  }, [isCommand, isPlace, text, stage, source, files]);
  const reply = useReply(list);

  return useMemo(() => {
    if (!reply) return null;
    return reply.ok ? reply.value : { choices: [], message: reply.error.text };
  }, [reply]);
}
