import { runInNewContext } from 'node:vm';
import ignore from 'ignore';
import { LIMITS } from '../../app/base/limits';
import { groupBy } from '../../app/base/support/collections';
import { sanitizeLine } from '../../app/base/wording/sanitize';
import type { Repository } from './repository';
import type { Forge } from './website';

export type Syntax = 'github' | 'gitlab';

interface Rule {
  readonly section: string;
  readonly pattern: string;
  readonly owners: readonly string[];
}

/** In the order in which each looks for the file. */
const PLACES: Record<Syntax, readonly string[]> = {
  github: ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'],
  gitlab: ['CODEOWNERS', 'docs/CODEOWNERS', '.gitlab/CODEOWNERS'],
};
/** GitLab's `[Name]`, `^[Optional name]` or `[Name][2]`, and then the section's default owners. */
const SECTION = /^\^?\[([^\]\n]+)\](?:\[\d*\])?(?=\s|$)(.*)/m;
/** A pattern, in which a backslash escapes a space, and then its owners. */
const RULE = /^((?:\\.|[^\s\\])+)(.*)/;
/** `@name`, `@team/name`, `@@role` or an email address. */
const OWNER = /^[^@#]*@./;

function ownersIn(text: string, syntax: Syntax): string[] {
  // GitLab has no comments at the end of a line, and reads the names in one as owners.
  const listed = syntax === 'github' ? text.replace(/\s#.*/, '') : text;
  return listed.split(/\s+/).filter((word) => OWNER.test(word));
}

function parseRules(text: string, syntax: Syntax): Rule[] {
  const rules: Rule[] = [];
  let section = '';
  let defaultOwners: string[] = [];
  for (const line of text.split('\n').map((untrimmed) => untrimmed.trim())) {
    const heading = syntax === 'gitlab' ? SECTION.exec(line) : null;
    const [, pattern, rest = ''] = RULE.exec(line) ?? [];
    if (heading) {
      section = heading[1]?.toLowerCase() ?? '';
      defaultOwners = ownersIn(heading[2] ?? '', syntax);
    } else if (pattern && !pattern.startsWith('#')) {
      const owners = ownersIn(rest, syntax);
      rules.push({ section, pattern, owners: owners.length > 0 ? owners : defaultOwners });
    }
  }
  return rules;
}

/** The rules of a `.gitignore` file that match the same files as a pattern. */
function toIgnoreRules(pattern: string, syntax: Syntax): string[] {
  // Without this, a pattern that matches a folder also matches everything in it.
  const noFolders = '!*/';
  if (syntax === 'github') {
    // GitHub has no character ranges, so `app/[id]/` names a folder.
    const literal = pattern.replace(/(?<!\\)[[\]]/g, '\\$&');
    return pattern.endsWith('/*') ? [literal, noFolders] : [literal];
  }
  const atAnyDepth = pattern.startsWith('/') ? pattern : `**/${pattern}`;
  return [atAnyDepth.replace(/\/$/, '/**/*'), noFolders];
}

/** The last matching rule wins. GitLab applies that to each section, and adds up their owners. */
export function ownersOf(path: string, codeOwners: string, syntax: Syntax): string[] {
  const matches = (pattern: string): boolean =>
    ignore({ ignorecase: false, allowRelativePaths: true })
      .add(toIgnoreRules(pattern, syntax))
      .ignores(path);
  const sections = groupBy(parseRules(codeOwners, syntax), ({ section }) => section);
  const owners = [...sections.values()].flatMap((rules) => {
    // In GitLab, `!pattern` takes files out of its section, wherever it stands. GitHub skips it.
    const isExclusion = ({ pattern }: Rule): boolean => pattern.startsWith('!');
    const exclusions = syntax === 'gitlab' ? rules.filter(isExclusion) : [];
    if (exclusions.some(({ pattern }) => matches(pattern.slice(1)))) return [];
    return rules.findLast((rule) => !isExclusion(rule) && matches(rule.pattern))?.owners ?? [];
  });
  return [...new Set(owners)].map(sanitizeLine);
}

/** A file's owners according to the CODEOWNERS at HEAD, since today's owners are the ones to ask. */
export async function findOwners(
  { git, paths }: Repository,
  path: string,
  forge: Forge | null,
): Promise<string[]> {
  const { github, gitlab } = PLACES;
  const places = forge === 'gitlab' ? [...gitlab, ...github] : [...github, ...gitlab];
  const place = places.find((candidate) => paths.includes(candidate));
  if (!place) return [];
  const text = await git(['cat-file', 'blob', `HEAD:${place}`]);

  function match(): string[] {
    const looksLikeGitLab = place === '.gitlab/CODEOWNERS' || SECTION.test(text);
    const isGitLab = forge === 'gitlab' || (forge !== 'github' && looksLikeGitLab);
    return ownersOf(path, text, isGitLab ? 'gitlab' : 'github');
  }
  // A pattern with many stars can take exponential time, and only `vm` can interrupt that.
  return runInNewContext('match()', { match }, { timeout: LIMITS.codeOwnersSeconds * 1000 });
}
