import type { SearchMatch, SearchPage, SourceMatches } from '../../app/api/calls/navigation-calls';
import type { SourceRef } from '../../app/api/report';
import { formatCount, plural } from '../../app/present/quantities';
import type { TreeRow } from '../design/tree-keys';

export type ResultRow = TreeRow & { readonly source: SourceRef } & (
    | { readonly kind: 'source'; readonly count: number }
    | { readonly kind: 'match'; readonly match: SearchMatch }
  );

export function countMatches(found: readonly SourceMatches[]): number {
  return found.reduce((count, { matches }) => count + matches.length, 0);
}

export function joinPages(before: SearchPage | null, page: SearchPage): SearchPage {
  if (!before) return page;
  const withoutText = before.withoutText + page.withoutText;
  return { ...page, found: [...before.found, ...page.found], withoutText };
}

export function resultRows(
  found: readonly SourceMatches[],
  folded: ReadonlySet<string>,
): ResultRow[] {
  return found.flatMap(({ source, matches }): ResultRow[] => {
    const { key: id, displayName } = source;
    const isExpanded = !folded.has(id);
    const name = displayName.slice(displayName.lastIndexOf('/') + 1);
    const children = (isExpanded ? matches : []).map((match): ResultRow => {
      const { line, column } = match.position;
      return { kind: 'match', id: `${id} ${line}:${column}`, level: 2, name: '', source, match };
    });
    return [
      { kind: 'source', id, level: 1, name, isExpanded, source, count: matches.length },
      ...children,
    ];
  });
}

export function summarise({ found, next, sources, isCapped }: SearchPage): string {
  const count = countMatches(found);
  const tally = `${plural(count, 'match', 'matches')} in ${plural(found.length, 'source')}`;
  if (next !== null) return `Searching ${formatCount(next)} of ${formatCount(sources)}… ${tally}`;
  if (isCapped) return `The first ${tally}. Narrow the search to see the rest.`;
  return count > 0 ? tally : 'No matches. Check the spelling and the switches.';
}
