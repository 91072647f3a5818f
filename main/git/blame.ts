import type { LineCommit } from '../../app/api/ownership';
import { sanitizeLine } from '../../app/base/wording/sanitize';
import type { FileVersion } from './find-text';
import type { Repository } from './repository';

export interface BlamedLine {
  readonly commit: LineCommit;
  /** The file's path in that commit. */
  readonly path: string;
  /** The line's number in that commit, from 1. */
  readonly lineNumber: number;
}

/** By line of the blamed text, from 0. A line that was never committed has no entry. */
export type Blame = ReadonlyMap<number, BlamedLine>;

/** In `git blame --incremental`: a run of lines, the commit's details if it is new, and the path. */
const RUN = /(?<=^|\n)([\da-f]{40,}) (\d+) (\d+) (\d+)(\n.*?)(?<=\n)filename ([^\n]*)/gs;
const UNCOMMITTED = /^0+$/;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

/** Git quotes a path that has a quote, a backslash or a control character. */
function unquote(path: string): string {
  if (!path.startsWith('"')) return path;
  return path.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

/** `zone` is an offset such as `+0530`. */
function isoDate(seconds: number, zone: string): string {
  const [, sign = '+', hours = '00', minutes = '00'] = /^([+-])(\d\d)(\d\d)$/.exec(zone) ?? [];
  const offset = Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60);
  const local = new Date((seconds + offset) * 1000).toISOString();
  return local.replace('.000Z', `${sign}${hours}:${minutes}`);
}

function parseCommit(hash: string, details: string): LineCommit {
  const field = (name: string): string =>
    sanitizeLine(new RegExp(`\n${name} ([^\n]*)`).exec(details)?.[1] ?? '');
  const date = isoDate(Number(field('author-time')), field('author-tz'));
  return { hash, author: field('author'), date, subject: field('summary') };
}

function parseBlame(output: string): Blame {
  const commits = new Map<string, LineCommit>();
  const blame = new Map<number, BlamedLine>();
  for (const [, hash = '', from, to, count, details = '', quoted = ''] of output.matchAll(RUN)) {
    if (UNCOMMITTED.test(hash)) continue;
    const commit = commits.get(hash) ?? parseCommit(hash, details);
    commits.set(hash, commit);
    const path = unquote(quoted);
    for (let index = 0; index < Number(count); index++)
      blame.set(Number(to) - 1 + index, { commit, path, lineNumber: Number(from) + index });
  }
  return blame;
}

/** Blames some lines of a committed file. */
export async function blameVersion(
  { git }: Repository,
  { commit, path }: FileVersion,
  lines: readonly number[],
): Promise<Blame> {
  const ranges = [...new Set(lines)].map((line) => `-L${line + 1},${line + 1}`);
  return parseBlame(await git(['blame', '--incremental', ...ranges, commit, '--', path]));
}

/** Blames a whole text as if it were an uncommitted edit of a file at HEAD. */
export async function blameText({ git }: Repository, path: string, text: string): Promise<Blame> {
  return parseBlame(await git(['blame', '--incremental', '--contents', '-', '--', path], text));
}
