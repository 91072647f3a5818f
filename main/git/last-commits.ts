import type { OwnershipQuery } from '../../app/api/ownership';
import { attemptAsync } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { type BlamedLine, blameText, blameVersion } from './blame';
import { type FileVersion, findText, styledLike } from './find-text';
import { matchingPaths } from './matching-paths';
import type { Repository } from './repository';

/** The share of an uncommitted text's distinct lines that a file must have to be the same file. */
const MIN_SHARED_LINES = 0.8;

/** A source's file in the repository, and the last commit of each line that was asked for. */
export interface LastCommits {
  /** The file's path at HEAD, or its last known path if it is gone. */
  readonly path: string;
  /** Undefined where the commit is not certain. */
  readonly lines: ReadonlyArray<BlamedLine | undefined>;
}

/** A cherry-pick or rebase gives a change a new hash, and keeps the rest. */
function isSameChange({ commit: a }: BlamedLine, { commit: b }: BlamedLine): boolean {
  return a.author === b.author && a.date === b.date && a.subject === b.subject;
}

async function pathAtHead(repository: Repository, { commit, path }: FileVersion): Promise<string> {
  if (repository.paths.includes(path)) return path;
  const format = ['-r', '-z', '-M', '--diff-filter=R', '--name-status'];
  const listing = await attemptAsync(() =>
    repository.git(['diff-tree', ...format, commit, 'HEAD']),
  );
  const renames = listing.ok ? [...listing.value.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g)] : [];
  return renames.find(([, from]) => from === path)?.[2] ?? path;
}

/** Nothing says which of the versions was built, so a line's commit counts only if all agree. */
async function fromVersions(
  repository: Repository,
  versions: readonly FileVersion[],
  lines: readonly number[],
): Promise<LastCommits | null> {
  if (versions.length > LIMITS.blamedVersions) return null;
  const paths = await Promise.all(versions.map((version) => pathAtHead(repository, version)));
  const [path] = paths;
  if (!path || paths.some((other) => other !== path)) return null;

  // A partial clone may lack the older texts that blame needs. The file's owners are still known.
  const blames = await attemptAsync(() =>
    Promise.all(versions.map((version) => blameVersion(repository, version, lines))),
  );
  const agreedOn = (line: number): BlamedLine | undefined => {
    const blamed = blames.ok ? blames.value.map((blame) => blame.get(line)) : [];
    const oldest = blamed.at(-1);
    return oldest && blamed.every((one) => one && isSameChange(one, oldest)) ? oldest : undefined;
  };
  return { path, lines: lines.map(agreedOn) };
}

function distinctLines(text: string): Set<string> {
  return new Set(text.split('\n').flatMap((line) => line.trim() || []));
}

/** For a text that no commit holds, such as one that was built with uncommitted changes. */
async function fromSimilarFile(
  repository: Repository,
  { name, text, lines }: OwnershipQuery,
): Promise<LastCommits | null> {
  const [path, ...others] = matchingPaths(repository, name, repository.paths);
  if (!path || others.length > 0) return null;
  const committed = await repository.git(['cat-file', 'blob', `HEAD:${path}`]);
  const committedLines = distinctLines(committed);
  const builtLines = [...distinctLines(text)];
  const shared = builtLines.filter((line) => committedLines.has(line));
  if (shared.length < builtLines.length * MIN_SHARED_LINES) return null;

  // The text may be older than a shallow clone, whose commits would then all be too new.
  if (repository.shallowCommits.size > 0) return { path, lines: lines.map(() => undefined) };

  const blame = await blameText(repository, path, styledLike(committed, text));
  const texts = text.split('\n');
  const certainAt = (line: number): BlamedLine | undefined => {
    // Beside an edit, a diff may pair a repeated line, such as `return null;`, with the wrong one.
    const isRepeated = texts.some((other, index) => index !== line && other === texts[line]);
    const isBesideEdit = [line - 1, line + 1].some((next) => texts[next] && !blame.has(next));
    return isRepeated && isBesideEdit ? undefined : blame.get(line);
  };
  return { path, lines: lines.map(certainAt) };
}

/** Null if the repository does not have the source, or has it in more than one place. */
export async function findLastCommits(
  repository: Repository,
  query: OwnershipQuery,
): Promise<LastCommits | null> {
  const versions = await findText(repository, query);
  const found = await (versions.length > 0
    ? fromVersions(repository, versions, query.lines)
    : fromSimilarFile(repository, query));
  if (!found) return null;
  // Git blames a shallow clone's oldest commit for everything before it too.
  const lines = found.lines.map((line) =>
    line && repository.shallowCommits.has(line.commit.hash) ? undefined : line,
  );
  return { ...found, lines };
}
