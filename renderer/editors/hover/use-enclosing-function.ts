import { useCallback } from 'react';
import type { Original } from '../../../app/api/report';
import type { Result } from '../../../app/base/failure';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';
import { useStore } from '../../store';

/** The label of the function around a place in the selected build. Null until it is known, or if it never is. */
export function useEnclosingFunction(original: Original | null): string | null {
  const build = useStore((store) => store.selection?.build);
  const reply = useReply(
    useCallback(async (): Promise<Result<string | null>> => {
      if (!build || !original) return { ok: true, value: null };
      return host.call('enclosingFunction', {
        build,
        source: original.source.key,
        position: original.position,
      });
    }, [build, original]),
  );
  return reply?.ok ? reply.value : null;
}
