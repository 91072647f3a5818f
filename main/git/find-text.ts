import { createHash } from 'node:crypto';
import type { OwnershipQuery } from '../../app/api/ownership';
import { lastPart } from '../../app/base/text/paths';
import { matchingPaths } from './matching-paths';
import type { Repository } from './repository';

/** A file as one commit left it. */
export interface FileVersion {
  readonly commit: string;
  readonly path: string;
}

const BOM = '\uFEFF';
/** In `git log --raw -z`: a commit's hash, or a change with the new blob's hash and the path. */
const LOG_ENTRY = /:[^\0]* (?<blob>[\da-f]+) [A-Z]+\0(?<path>[^\0]+)\0|(?<commit>[\da-f]{40,})/g;

/** The text with the line endings and byte order mark of a model. */
export function styledLike(model: string, text: string): string {
  const ending = model.includes('\r\n') ? '\r\n' : '\n';
  return (model.startsWith(BOM) ? BOM : '') + text.replace(/\r?\n/g, ending);
}

/** The hashes that the text may have in git: as it is, then with other line endings or a BOM. */
function blobHashesOf({ hashAlgorithm }: Repository, text: string): string[] {
  const restyled = ['\n', '\r\n', `${BOM}\n`, `${BOM}\r\n`].map((model) => styledLike(model, text));
  return [...new Set([text, ...restyled])].map((variant) =>
    createHash(hashAlgorithm)
      .update(`blob ${Buffer.byteLength(variant)}\0${variant}`)
      .digest('hex'),
  );
}

/** Each version that the matching files have had. `-c` adds those that a merge made. */
async function listVersions(
  { git }: Repository,
  revisions: readonly string[],
  pathspecs: readonly string[],
): Promise<Array<FileVersion & { blob: string }>> {
  const format = ['--format=%H', '--raw', '-c', '-z', '--no-abbrev', '--no-renames'];
  const log = await git(['log', ...format, '--full-history', ...revisions, '--', ...pathspecs]);
  const versions = [];
  let commit = '';
  for (const { groups = {} } of log.matchAll(LOG_ENTRY)) {
    commit = groups.commit ?? commit;
    if (groups.blob && groups.path) versions.push({ commit, path: groups.path, blob: groups.blob });
  }
  return versions;
}

/**
 * The commits that gave a file of the source's name exactly its text. There are several if the text
 * came back after a revert, or was committed on two branches or in two folders.
 */
export async function findText(
  repository: Repository,
  { name, text }: OwnershipQuery,
): Promise<FileVersion[]> {
  const hashes = blobHashesOf(repository, text);

  async function search(revisions: string[], pathspecs: string[]): Promise<FileVersion[]> {
    const versions = await listVersions(repository, revisions, pathspecs);
    const holders = versions.filter(({ blob }) => hashes.includes(blob));
    const paths = matchingPaths(
      repository,
      name,
      holders.map(({ path }) => path),
    );
    const named = holders.filter(({ path }) => paths.includes(path));
    const closest = hashes.find((hash) => named.some(({ blob }) => blob === hash));
    return named.filter(({ blob }) => blob === closest);
  }

  // Known paths on this branch first: git skips the other folders, which is far quicker.
  const pathspecs = matchingPaths(repository, name, repository.paths).map(
    (path) => `:(literal)${path}`,
  );
  const found = pathspecs.length > 0 ? await search(['HEAD'], pathspecs) : [];
  if (found.length > 0) return found;
  const anyFolder = `:(glob)**/${lastPart(name).replace(/[*?[\\]/g, '\\$&')}`;
  return search(['HEAD', '--branches', '--tags', '--remotes'], [anyFolder]);
}
