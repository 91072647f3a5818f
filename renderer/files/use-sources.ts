import { useCallback } from 'react';
import type { SourceRef } from '../../app/api/report';
import type { Result } from '../../app/failure';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { useStore } from '../store';

const NONE: Result<readonly SourceRef[]> = { ok: true, value: [] };

/** The sources of a build. Null while they load. */
export function useSources(build: string | null): Result<readonly SourceRef[]> | null {
  const revision = useStore((store) => store.revision);
  // A new revision asks again, since changed files have other sources.
  const list = useCallback(
    async () => (build === null ? NONE : host.call('listSources', { build })),
    [build, revision],
  );
  return useReply(list);
}
