import type {
  ChunkSource,
  SearchMatch,
  SearchPage,
  SourceMatches,
} from '../../api/calls/navigation-calls';
import type { Request } from '../../api/engine-api';
import { readOriginal } from '../../artifacts/lookup/original-text';
import { attempt, Failure } from '../../base/failure';
import { pauseWhenDue } from '../../base/support/steps';
import { compileQuery, type TextMatch } from '../../base/text/find-in-text';
import type { TextFile } from '../../base/text/text-file';
import { openSource, type SearchContext, sourcesOfRelease } from './release-sources';

const PAGE_MILLISECONDS = 150;
/** How many characters of a matching line are shown. */
const PREVIEW_LENGTH = { before: 20, match: 120, after: 120 };

const latestSearches = new WeakMap<SearchContext, symbol>();

function toMatch(file: TextFile, { start, end }: TextMatch): SearchMatch {
  const position = file.positionOf(start);
  const { column } = position;
  const line = file.line(position.line);
  const prefix = line.slice(0, column).trimStart();
  const matchEnd = column + Math.min(end - start, PREVIEW_LENGTH.match);
  return {
    position,
    before:
      prefix.length > PREVIEW_LENGTH.before ? `…${prefix.slice(-PREVIEW_LENGTH.before)}` : prefix,
    text: line.slice(column, matchEnd),
    after: line.slice(matchEnd, matchEnd + PREVIEW_LENGTH.after),
  };
}

function librariesLast(sources: readonly ChunkSource[], withLibraries: boolean): ChunkSource[] {
  const own = sources.filter(({ source }) => !source.isLibrary);
  return withLibraries ? [...own, ...sources.filter(({ source }) => source.isLibrary)] : own;
}

/**
 * Returns a function that pauses for other calls when due, and throws if a newer search has
 * started.
 */
function startSearch(context: SearchContext): () => Promise<void> | undefined {
  const search = Symbol('search');
  latestSearches.set(context, search);
  return pauseWhenDue(async () => {
    await context.pause();
    if (latestSearches.get(context) !== search)
      throw new Failure(
        'cancelled',
        'The search was replaced by a newer one. Press Enter to search again.',
      );
  });
}

/**
 * Searches for a short time, starting at source number `from`. The caller requests further pages.
 */
export async function searchSources(
  context: SearchContext,
  { build, query, withLibraries, from, limit }: Request<'searchSources'>,
): Promise<SearchPage> {
  const pauseIfDue = startSearch(context);
  const scan = compileQuery(query);
  const { sources: all, ...release } = await sourcesOfRelease(context, build);
  await pauseIfDue();
  const sources = librariesLast(all, withLibraries);
  const startedAt = Date.now();
  const found: SourceMatches[] = [];
  let matchesLeft = limit;
  let withoutText = 0;
  let next = from;

  for (const listed of sources.slice(from)) {
    const { stage, source } = openSource(context, listed);
    // Not `stage.original`, which would keep every source's text in memory.
    const file = attempt(() => readOriginal(stage, source));
    const matches: SearchMatch[] = [];
    if (file.ok) {
      for (const match of scan(file.value.text)) {
        if (match && --matchesLeft < 0) break;
        if (match) matches.push(toMatch(file.value, match));
        await pauseIfDue();
      }
    } else withoutText++;
    if (matches.length > 0) found.push({ ...listed, matches });
    next++;
    if (matchesLeft < 0 || Date.now() - startedAt >= PAGE_MILLISECONDS) break;
    await pauseIfDue();
  }

  const isCapped = matchesLeft < 0;
  return {
    ...release,
    found,
    withoutText,
    next: isCapped || next >= sources.length ? null : next,
    sources: sources.length,
    librariesLeftOut: all.length - sources.length,
    isCapped,
  };
}
