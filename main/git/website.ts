import { decodePercents } from '../../app/base/text/paths';
import type { BlamedLine } from './blame';

export type Forge = 'github' | 'gitlab' | 'gitea' | 'bitbucket' | 'bitbucket-server' | 'azure';

/** A repository's website. */
export interface Website {
  /** Null if the remote's URL does not tell. */
  readonly forge: Forge | null;
  readonly url: string;
}

/** `git@host:team/shop.git`. The host needs a dot, so that `C:/shop` is not one. */
const SCP_STYLE = /^(?:[^@/]+@)?([^@:/]+\.[^@:/]+):\/?(?!\/)(.+)$/;
const PROTOCOLS = ['https:', 'http:', 'ssh:', 'git:', 'git+ssh:'];
const HOST_NAME = /^[a-z\d-]+(?:\.[a-z\d-]+)*$/;
/** `ssh.github.com` for port 443, or an alias from SSH's configuration such as `github.com-work`. */
const PUBLIC_SSH_HOST = /^(?:(?:alt)?ssh\.)?(github\.com|gitlab\.com|bitbucket\.org)(?:-[\w-]+)?$/;
const AZURE_SSH_HOST = /^(?:ssh\.dev\.azure\.com|vs-ssh\.visualstudio\.com)$/;
const BITBUCKET_SERVER_SSH_PORT = '7999';
const FORGE_BY_HOST: ReadonlyArray<readonly [RegExp, Forge]> = [
  [/github|\.ghe\.com$/, 'github'],
  [/gitlab/, 'gitlab'],
  [/gitea|forgejo|^codeberg\.org$/, 'gitea'],
  [/^bitbucket\.org$/, 'bitbucket'],
  [/bitbucket/, 'bitbucket-server'],
];

function parseRemote(remote: string): URL | null {
  const text = remote.includes('://') ? remote : remote.replace(SCP_STYLE, 'ssh://$1/$2');
  const url = URL.canParse(text) ? new URL(text) : null;
  return url && PROTOCOLS.includes(url.protocol) ? url : null;
}

/** Also encodes the characters that would end or change a link in Markdown. */
function encodePath(path: string): string {
  const encodeMark = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  return path
    .split('/')
    .map(encodeURIComponent)
    .join('/')
    .replace(/[!'()*]/g, encodeMark);
}

/** Bitbucket Server clones from `/scm/PROJECT/shop`, or `~name` for a person's repository. */
function bitbucketServerPath(parts: readonly string[]): string {
  const [project = '', repository] = parts.slice(-2);
  const owner = project.startsWith('~') ? `users/${project.slice(1)}` : `projects/${project}`;
  return [...parts.slice(0, -3), owner, 'repos', repository].join('/');
}

/** Always HTTPS, and without the remote's credentials or query. Null for a remote on disk. */
export function websiteOf(remote: string): Website | null {
  const url = parseRemote(remote);
  if (!url) return null;
  const isWeb = url.protocol.startsWith('http');
  const host = url.hostname.toLowerCase().replace(PUBLIC_SSH_HOST, '$1');
  const path = encodePath(decodePercents(url.pathname)).replace(/\.git\/*$/, '');
  const parts = path.split('/').filter(Boolean);
  // A port for plain HTTP does not serve HTTPS, and an SSH host with no dot is usually an alias.
  const hasNoAddress = isWeb ? url.protocol === 'http:' && url.port !== '' : !host.includes('.');
  if (hasNoAddress || !HOST_NAME.test(host) || parts.length < 2) return null;

  if (AZURE_SSH_HOST.test(host)) {
    const [, organisation, project, repository] = parts;
    const address = `https://dev.azure.com/${organisation}/${project}/_git/${repository}`;
    return repository ? { forge: 'azure', url: address } : null;
  }
  const origin = `https://${host}${isWeb && url.port ? `:${url.port}` : ''}`;
  const named = FORGE_BY_HOST.find(([pattern]) => pattern.test(host))?.[1] ?? null;
  const looksLikeBitbucket = isWeb
    ? parts.at(-3) === 'scm'
    : url.port === BITBUCKET_SERVER_SSH_PORT;
  if (named === 'bitbucket-server' || (!named && looksLikeBitbucket))
    return { forge: 'bitbucket-server', url: `${origin}/${bitbucketServerPath(parts)}` };
  return { forge: parts.at(-2) === '_git' ? 'azure' : named, url: `${origin}/${parts.join('/')}` };
}

/** The address of a line at the commit that last changed it. */
export function linkTo({ forge, url }: Website, blamed: BlamedLine): string {
  const { commit, lineNumber: line } = blamed;
  const path = encodePath(blamed.path);
  switch (forge) {
    case 'gitlab':
      return `${url}/-/blob/${commit.hash}/${path}#L${line}`;
    case 'gitea':
      return `${url}/src/commit/${commit.hash}/${path}#L${line}`;
    case 'bitbucket':
      return `${url}/src/${commit.hash}/${path}#lines-${line}`;
    case 'bitbucket-server':
      return `${url}/browse/${path}?at=${commit.hash}#${line}`;
    case 'azure':
      return `${url}?path=/${path}&version=GC${commit.hash}&line=${line}&lineEnd=${line + 1}&lineStartColumn=1&lineEndColumn=1`;
    default:
      // GitHub's form, which is also the best guess for a host whose name tells nothing.
      return `${url}/blob/${commit.hash}/${path}#L${line}`;
  }
}
