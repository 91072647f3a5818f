import { useCallback, useMemo } from 'react';
import type { Result } from '../../app/failure';
import { shownBuild, shownSource } from '../files/open-builds';
import { useSources } from '../files/use-sources';
import { useReply } from '../host/use-reply';
import { useStore } from '../store';
import { type Listing, listCommands, listFiles, openableBuild, openableSource } from './choices';
import { listPlaces } from './place-choices';

/** `cart.ts:12` and pasted frames need no colon in front. */
const HAS_POSITION = /:\d|^0x[\da-f]+$|\bline \d/i;
const UNASKED: Result<Listing> = { ok: true, value: { choices: [], message: null } };

function toListing(result: Result<Listing>): Listing {
  return result.ok ? result.value : { choices: [], message: result.error.text };
}

/** What the palette offers for a text. Null while the engine is still working that out. */
export function useListing(typed: string): Listing | null {
  const build = useStore(shownBuild);
  const source = useStore(shownSource);
  const { opened } = useStore((store) => store.workspace);
  const text = typed.replace(/^[>:]/, '').trim();
  const isCommand = typed.startsWith('>');
  const isPlace = typed.startsWith(':') || (!isCommand && HAS_POSITION.test(text));

  const places = useReply(
    useCallback(
      async () => (isPlace ? listPlaces(text, build, source) : UNASKED),
      [isPlace, text, build, source],
    ),
  );
  const sources = useSources(build);
  const files = useMemo(() => {
    const own =
      build !== null && sources?.ok ? sources.value.map((one) => openableSource(build, one)) : [];
    const builds = opened.flatMap(({ name, builds }) => builds.map((one) => ({ one, root: name })));
    return [...own, ...builds.map(({ one, root }, index) => openableBuild(one, root, index))];
  }, [build, sources, opened]);

  return useMemo(() => {
    if (isCommand) return listCommands(text, useStore.getState());
    if (isPlace) return places && toListing(places);
    return sources && listFiles(text, files);
  }, [isCommand, isPlace, text, places, sources, files]);
}
