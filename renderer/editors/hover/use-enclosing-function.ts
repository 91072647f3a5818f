import { useCallback } from 'react';
import type { Original } from '../../../app/api/report';
import type { Result } from '../../../app/base/failure';
import { useSelectionStore } from '../../core/selection/selection-store';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';

/**
 * The name of the function that contains a position in the selected build. Null while loading, or
 * if unknown.
 */
export function useEnclosingFunction(original: Original | null): string | null {
  const build = useSelectionStore((state) => state.selection?.build);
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
