import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'pathe';
import { type Checkout, findCheckout, readGitFile } from './find-checkout';
import { findGit, gitIn, type RunGit } from './run-git';

// Git never runs in the user's repository, whose configuration, attributes and hooks can name
// programs to run and servers to fetch from. It runs in a temporary one that borrows the objects
// and refs, so there is no list of dangerous settings to keep up to date.

export interface Repository {
  readonly git: RunGit;
  /** The folder that the user named, relative to the root. Empty if it is the root. */
  readonly folder: string;
  readonly remoteUrl: string | null;
  readonly hashAlgorithm: 'sha1' | 'sha256';
  /** The commits at which a shallow clone's history is cut off. */
  readonly shallowCommits: ReadonlySet<string>;
  /** The path of every file at HEAD. */
  readonly paths: readonly string[];
}

/** Parses a configuration file as data, without following its includes. */
async function readConfig(git: RunGit, path: string): Promise<Map<string, string>> {
  const args = ['config', '--file', '-', '--no-includes', '--null', '--list'];
  const entries = (await git(args, readGitFile(path))).split('\0').map((entry) => {
    const [key = '', value = ''] = entry.split('\n');
    return [key, value] as const;
  });
  // A remote may have several URLs, and the first is the one that it fetches from.
  return new Map(entries.reverse());
}

function remoteUrlIn(config: ReadonlyMap<string, string>): string | null {
  const first = [...config].findLast(([key]) => /^remote\..+\.url$/.test(key));
  return config.get('remote.origin.url') ?? first?.[1] ?? null;
}

async function borrow(checkout: Checkout, program: string, temporary: string): Promise<Repository> {
  const git = gitIn(program, temporary, checkout.shared('objects'));
  const config = await readConfig(git, checkout.shared('config'));
  const isSha256 = config.get('extensions.objectformat') === 'sha256';
  const usesReftable = config.get('extensions.refstorage') === 'reftable';
  const shallow = readGitFile(checkout.shared('shallow'));
  const settings = [
    '[core] repositoryformatversion = 1',
    '[core] quotepath = false',
    '[mailmap] blob = HEAD:.mailmap',
    ...(isSha256 ? ['[extensions] objectformat = sha256'] : []),
    ...(usesReftable ? ['[extensions] refstorage = reftable'] : []),
  ];
  const files = {
    config: `${settings.join('\n')}\n`,
    HEAD: readGitFile(checkout.head),
    'packed-refs': readGitFile(checkout.shared('packed-refs')),
    shallow,
  };

  const gitFolder = join(temporary, '.git');
  mkdirSync(gitFolder);
  for (const [name, text] of Object.entries(files)) {
    if (text) writeFileSync(join(gitFolder, name), text);
  }
  for (const name of ['refs', 'reftable']) {
    const target = checkout.shared(name);
    // On Windows, a junction needs no privilege. Elsewhere it is a symlink.
    if (existsSync(target)) symlinkSync(target, join(gitFolder, name), 'junction');
  }

  const listing = await git(['ls-tree', '-r', '-z', '--name-only', 'HEAD']);
  return {
    git,
    folder: checkout.folder,
    remoteUrl: remoteUrlIn(config),
    hashAlgorithm: isSha256 ? 'sha256' : 'sha1',
    shallowCommits: new Set(shallow.split('\n').filter(Boolean)),
    paths: listing.split('\0').filter(Boolean),
  };
}

/** Calls `use` with the repository that holds a folder. Null if there is none, or no git. */
export async function withRepository<T>(
  folder: string,
  use: (repository: Repository) => Promise<T>,
): Promise<T | null> {
  const checkout = findCheckout(folder);
  const program = checkout && findGit(checkout.root);
  if (!checkout || !program) return null;

  const temporary = mkdtempSync(join(tmpdir(), 'mapscope-git-'));
  const remove = (): void => rmSync(temporary, { recursive: true, force: true });
  process.once('exit', remove);
  try {
    return await use(await borrow(checkout, program, temporary));
  } finally {
    process.off('exit', remove);
    remove();
  }
}
