import * as pathe from 'pathe';

// `pathe` does not know Windows' roots. Its `resolve` turns `\\host\share\a` into `/host/share/a`
// and `E:\` into `/E:`, and it climbs above both. These versions keep the root, on every platform.

/** `//host/share` or `E:/`, with either kind of slash. */
const WINDOWS_ROOT = /^(?:[/\\]{2}[^/\\]+[/\\][^/\\]+|[a-z]:[/\\])/i;

/** An empty, `.` or `..` segment, or a backslash. */
const NOT_NORMALISED = /\/\.{0,2}(?:\/|$)|\\/;

/** The share or drive that a path starts with. Empty for any other path. */
export function windowsRootOf(path: string): string {
  const root = WINDOWS_ROOT.exec(path)?.[0].replaceAll('\\', '/') ?? '';
  return root.startsWith('/') ? root : root.toUpperCase();
}

/** Resolves `path` against the folder `from`. The result has forward slashes. */
export function resolve(from: string, path = ''): string {
  if (path === '' && from.startsWith('/') && !NOT_NORMALISED.test(from)) return from;
  const start = pathe.isAbsolute(path) ? path : from;
  const root = windowsRootOf(start);
  if (!root) return pathe.resolve(from, path);
  const whole = pathe.isAbsolute(path) ? path : `${from}/${path}`;
  const rest = pathe.normalizeString(whole.slice(root.length).replaceAll('\\', '/'), false);
  return rest === '' || root.endsWith('/') ? root + rest : `${root}/${rest}`;
}

/** The folder above an absolute path. A root is its own parent. */
export function parentOf(path: string): string {
  return resolve(path, '..');
}

/** The way from one absolute path to another. Between drives or shares, that is `to` itself. */
export function relative(from: string, to: string): string {
  const isSameRoot = windowsRootOf(from).toLowerCase() === windowsRootOf(to).toLowerCase();
  if (!isSameRoot) return resolve(to);
  const belowRoot = (path: string): string => `/${path.slice(windowsRootOf(path).length)}`;
  return pathe.relative(belowRoot(from), belowRoot(to));
}
