import fuzzysort from 'fuzzysort';
import { createRequestTokens } from '../host/request-token';

interface RankablePath {
  readonly path: string;
  readonly isLibrary: boolean;
}

interface Ranked<T> {
  readonly item: T;
  readonly score: number;
  /** The characters of its path that matched. */
  readonly indexes: readonly number[];
}

export interface PathRanking<T> {
  readonly best: readonly Ranked<T>[];
  readonly total: number;
}

const LIBRARY_WEIGHT = 0.7;
/** A match among the folders counts for less than one in the file's name. */
const FOLDER_WEIGHT = 0.6;
/** Ranking yields to the event loop after this many paths, so that typing stays responsive. */
const PATHS_PER_BATCH = 1500;

const rankings = createRequestTokens();

function rank<T extends RankablePath>(text: string, item: T): Ranked<T> | null {
  const weight = item.isLibrary ? LIBRARY_WEIGHT : 1;
  if (text === '') return { item, score: weight, indexes: [] };
  const start = item.path.lastIndexOf('/') + 1;
  const inName = fuzzysort.single(text, item.path.slice(start));
  if (inName)
    return { item, score: inName.score * weight, indexes: inName.indexes.map((at) => at + start) };
  const inPath = fuzzysort.single(text, item.path);
  return inPath && { item, score: inPath.score * FOLDER_WEIGHT * weight, indexes: inPath.indexes };
}

/**
 * Fuzzy-matches paths, and ranks the user's code above libraries. Returns null if a later call has
 * started.
 */
export async function rankPaths<T extends RankablePath>(
  text: string,
  items: readonly T[],
  limit: number,
): Promise<PathRanking<T> | null> {
  const request = rankings();
  const wanted = text.replaceAll('\\', '/');
  let best: Ranked<T>[] = [];
  let total = 0;
  for (let from = 0; from < items.length; from += PATHS_PER_BATCH) {
    if (from > 0) await new Promise((resume) => setTimeout(resume));
    if (!request.isCurrent()) return null;
    const found = items
      .slice(from, from + PATHS_PER_BATCH)
      .flatMap((item) => rank(wanted, item) ?? []);
    total += found.length;
    best = [...best, ...found].sort((a, b) => b.score - a.score).slice(0, limit);
  }
  return { best, total };
}
