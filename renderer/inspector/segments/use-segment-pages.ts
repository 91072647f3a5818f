import { useCallback, useState } from 'react';
import type { SegmentPage } from '../../../app/api/segments';
import type { Result } from '../../../app/base/failure';
import { host } from '../../host';
import { useLatestReply } from '../use-latest-reply';

const PAGE_ROWS = 50;
const MAX_ROWS = 500;

interface Pages {
  /** The rows in view, and some on each side. */
  readonly page: Result<SegmentPage> | null;
  onView(first: number, last: number): void;
}

export function useSegmentPages(build: string): Pages {
  const [from, setFrom] = useState(0);
  const [count, setCount] = useState(2 * PAGE_ROWS);
  const onView = useCallback((first: number, last: number) => {
    const start = Math.max(Math.floor(first / PAGE_ROWS) - 1, 0) * PAGE_ROWS;
    setFrom(start);
    setCount(Math.min((Math.ceil(last / PAGE_ROWS) + 1) * PAGE_ROWS - start, MAX_ROWS));
  }, []);
  const page = useLatestReply(
    useCallback(() => host.call('segmentPage', { build, from, count }), [build, from, count]),
  );
  return { page, onView };
}
