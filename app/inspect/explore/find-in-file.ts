import type { Query } from '../../api/calls/query';
import type { FileSearchResult } from '../../api/code';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Position, Span } from '../../base/position';
import { lastWhere } from '../../base/support/search';
import { runWithPauses, type Steps } from '../../base/support/steps';
import { compileQuery } from '../../base/text/find-in-text';
import type { TextFile } from '../../base/text/text-file';
import type { ShownFile } from './shown-file';

const NEARBY_EACH_SIDE = 300;

type Searchable = Pick<TextFile, 'text' | 'offsetOf' | 'positionOf'>;

interface Matches {
  readonly starts: number[];
  readonly ends: number[];
}

export interface FindRequest {
  readonly query: Query;
  readonly from: Position;
  /**
   * 0 accepts a match that starts at `from`. 1 and -1 go to the next or previous match, wrapping
   * around the file.
   */
  readonly step: 1 | 0 | -1;
}

/** The latest search of each file, so that stepping through its matches does not search again. */
const searches = new WeakMap<
  object,
  { readonly key: string; readonly matches: Promise<Matches> }
>();

function searchable(file: ShownFile): Searchable {
  if ('text' in file) return file.text;
  return {
    text: new TextDecoder('latin1').decode(file.bytes),
    offsetOf: ({ column }) => column,
    positionOf: (column) => ({ line: 0, column }),
  };
}

function* scan(text: string, query: Query): Steps<Matches> {
  const matches: Matches = { starts: [], ends: [] };
  for (const found of compileQuery(query)(text)) {
    if (found) {
      matches.ends.push(found.end);
      if (matches.starts.push(found.start) === LIMITS.matchesInFile) break;
    }
    yield;
  }
  return matches;
}

export async function findInFile(
  file: ShownFile,
  { query, from, step }: FindRequest,
  pause: () => Promise<void>,
): Promise<FileSearchResult> {
  const content = 'text' in file ? file.text : file.bytes;
  const searched = searchable(file);
  const key = JSON.stringify(query);
  let search = searches.get(content);
  if (search?.key !== key) {
    const matches = runWithPauses(scan(searched.text, query), async () => {
      await pause();
      if (searches.get(content)?.key !== key)
        throw new Failure('cancelled', 'The search was replaced by a newer one.');
    });
    search = { key, matches };
    searches.set(content, search);
  }
  const { starts, ends } = await search.matches;

  const count = starts.length;
  const offset = searched.offsetOf(from) + Math.max(step, 0);
  const before = lastWhere(count, (at) => (starts[at] ?? 0) < offset);
  const index = count === 0 ? 0 : (before + (step === -1 ? 0 : 1) + count) % count;
  const first = Math.max(index - NEARBY_EACH_SIDE, 0);
  const nearby = starts.slice(first, index + NEARBY_EACH_SIDE).map(
    (start, at): Span => ({
      start: searched.positionOf(start),
      end: searched.positionOf(ends[first + at] ?? start),
    }),
  );
  return {
    current: nearby[index - first] ?? null,
    nearby,
    index,
    count,
    isCapped: count === LIMITS.matchesInFile,
  };
}
