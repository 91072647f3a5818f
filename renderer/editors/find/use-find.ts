import { type Dispatch, type SetStateAction, useEffect, useEffectEvent, useState } from 'react';
import { EMPTY_QUERY, type Query } from '../../../app/api/calls/query';
import type { FileSearchResult } from '../../../app/api/code';
import type { Result } from '../../../app/base/failure';
import { type Span, START } from '../../../app/base/position';
import { covers } from '../../core/selection/rows';
import type { Pane, Side } from '../../core/selection/selection-store';
import { host } from '../../host';
import { createRequestTokens } from '../../host/request-token';
import type { CodeView } from '../monaco/code-view';
import { goTo } from '../scrolling/jump';

interface FindControls {
  readonly query: Query;
  readonly setQuery: Dispatch<SetStateAction<Query>>;
  /** Null while the query is empty. */
  readonly findings: Result<FileSearchResult> | null;
  readonly step: (by: 1 | -1) => void;
}

/** Kept outside the component, so that the bar reopens with the last query. */
let lastQuery = EMPTY_QUERY;

/** Searches from the editor's caret, highlights the matches, and selects the current one. */
export function useFind(
  view: CodeView,
  side: Side,
  { build, source, content }: Pane,
): FindControls {
  const [query, setQuery] = useState(lastQuery);
  const [findings, setFindings] = useState<Result<FileSearchResult> | null>(null);
  const [startRequest] = useState(createRequestTokens);

  async function search(step: 1 | 0 | -1, movesCaret: boolean): Promise<void> {
    const request = startRequest();
    if (query.text === '') return setFindings(null);
    const from = view.caret() ?? START;
    const reply = await host.call('findInFile', { build, source, query, from, step });
    if (!request.isCurrent()) return;
    const start = movesCaret && reply.ok && reply.value.current?.start;
    if (start) await goTo(view, side, start);
    if (request.isCurrent()) setFindings(reply);
  }

  const searchAgain = useEffectEvent(() => {
    // Only typing moves the view. Opening the bar, or another file, just counts the matches.
    search(0, query !== lastQuery);
    lastQuery = query;
  });
  useEffect(() => searchAgain(), [query, build, source]);

  useEffect(() => {
    const { nearby = [], current = null } = findings?.ok ? findings.value : {};
    const isLoaded = ({ start }: Span): boolean => content.ok && covers(content.value, start);
    view.decorations.mark('found', nearby.filter(isLoaded));
    view.decorations.mark('current', current && isLoaded(current) ? [current] : []);
    return () => {
      view.decorations.mark('found', []);
      view.decorations.mark('current', []);
    };
  }, [view, findings, content]);

  return { query, setQuery, findings, step: (by) => search(by, true) };
}
