import type {
  ChunkSource,
  SearchMatch,
  SearchPage,
  SourceMatches,
} from '../../api/calls/navigation-calls';
import type { Request } from '../../api/engine-api';
import { readOriginal } from '../../artifacts/lookup/original-text';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { attempt, Failure } from '../../base/failure';
import { pauseWhenDue } from '../../base/support/steps';
import { compileQuery, type Found } from '../../base/text/find-in-text';
import type { TextFile } from '../../base/text/text-file';
import { openSource, releaseOf } from './release/sources';

const PAGE_MILLISECONDS = 150;
const SHOWN = { before: 20, match: 120, after: 120 };

const latestSearches = new WeakMap<Workspace, symbol>();

function toMatch(file: TextFile, { start, end }: Found): SearchMatch {
  const position = file.positionOf(start);
  const { column } = position;
  const line = file.line(position.line);
  const lead = line.slice(0, column).trimStart();
  const matchEnd = column + Math.min(end - start, SHOWN.match);
  return {
    position,
    before: lead.length > SHOWN.before ? `…${lead.slice(-SHOWN.before)}` : lead,
    text: line.slice(column, matchEnd),
    after: line.slice(matchEnd, matchEnd + SHOWN.after),
  };
}

function ownFirst(sources: readonly ChunkSource[], withLibraries: boolean): ChunkSource[] {
  const own = sources.filter(({ source }) => !source.isLibrary);
  return withLibraries ? [...own, ...sources.filter(({ source }) => source.isLibrary)] : own;
}

/** Starts a search. The result lets other calls through when they are due, and throws once replaced. */
function startSearch(workspace: Workspace): () => Promise<void> | undefined {
  const search = Symbol('search');
  latestSearches.set(workspace, search);
  return pauseWhenDue(async () => {
    await workspace.pause();
    if (latestSearches.get(workspace) !== search)
      throw new Failure('cancelled', 'Another search took over. Press Enter to search again.');
  });
}

/** Searches the sources from the one at `from` on, for a moment. The caller asks for the rest. */
export async function searchSources(
  workspace: Workspace,
  { build, query, withLibraries, from, limit }: Request<'searchSources'>,
): Promise<SearchPage> {
  const pauseIfDue = startSearch(workspace);
  const scan = compileQuery(query);
  const { sources: all, ...release } = await releaseOf(workspace, build);
  await pauseIfDue();
  const sources = ownFirst(all, withLibraries);
  const began = Date.now();
  const found: SourceMatches[] = [];
  let room = limit;
  let withoutText = 0;
  let next = from;

  for (const listed of sources.slice(from)) {
    const { stage, source } = openSource(workspace, listed);
    // Not `stage.original`, which would keep every source's text in memory.
    const file = attempt(() => readOriginal(stage, source));
    const matches: SearchMatch[] = [];
    if (file.ok) {
      for (const match of scan(file.value.text)) {
        if (match && --room < 0) break;
        if (match) matches.push(toMatch(file.value, match));
        await pauseIfDue();
      }
    } else withoutText++;
    if (matches.length > 0) found.push({ ...listed, matches });
    next++;
    if (room < 0 || Date.now() - began >= PAGE_MILLISECONDS) break;
    await pauseIfDue();
  }

  const isCapped = room < 0;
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
