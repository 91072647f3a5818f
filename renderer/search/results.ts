import { basename } from 'pathe';
import type {
  ChunkSource,
  SearchMatch,
  SearchPage,
  SourceMatches,
} from '../../app/api/calls/navigation-calls';
import { formatCount, plural } from '../../app/base/wording/quantities';
import type { TreeRow } from '../design/tree-keys';

export type ResultRow = TreeRow &
  ChunkSource &
  (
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
  return found.flatMap(({ build, source, matches }): ResultRow[] => {
    const id = `${build} ${source.key}`;
    const isExpanded = !folded.has(id);
    const name = basename(source.displayName);
    const children = (isExpanded ? matches : []).map((match): ResultRow => {
      const { line, column } = match.position;
      const matchId = `${id} ${line}:${column}`;
      return { kind: 'match', id: matchId, level: 2, name: '', build, source, match };
    });
    return [
      { kind: 'source', id, level: 1, name, isExpanded, build, source, count: matches.length },
      ...children,
    ];
  });
}

export function describeResults({ found, next, sources, isCapped }: SearchPage): string {
  const count = countMatches(found);
  const totals = `${plural(count, 'match', 'matches')} in ${plural(found.length, 'source')}`;
  if (next !== null) return `Searching ${formatCount(next)} of ${formatCount(sources)}… ${totals}`;
  if (isCapped) return `The first ${totals}. Narrow the search to see the rest.`;
  return count > 0 ? totals : 'No matches. Check the spelling and the switches.';
}

/** What a search covered, and what it left out. */
export function describeScope(
  { chunks, withoutMap }: SearchPage,
  openBuilds: number,
  release: string | null,
): string[] {
  const others = openBuilds - chunks.length - withoutMap;
  const sentences = [];
  if (release) sentences.push(`Covers ${plural(chunks.length, 'chunk')} of release ${release}.`);
  if (withoutMap > 0)
    sentences.push(`${plural(withoutMap, 'file has', 'files have')} no usable map.`);
  if (others > 0) {
    const builds = plural(others, 'build');
    sentences.push(
      `${builds} of other releases or module formats left out. To search one, pick it in Files.`,
    );
  }
  return sentences;
}
