// A map's sources can be absolute paths, so an address holds only the end of one.

function splitPath(path: string): string[] {
  return path.split(/[\\/]/).filter(Boolean);
}

function endsWithParts(path: string, end: string): boolean {
  return `/${splitPath(path).join('/')}`.endsWith(`/${splitPath(end).join('/')}`);
}

/** The shortest end of `path`, in whole folders, that no other of `paths` has. */
export function shortestEnd(path: string, paths: readonly string[]): string {
  const parts = splitPath(path);
  let others = paths.filter((other) => other !== path);
  for (let count = 1; count < parts.length; count++) {
    const end = parts.slice(-count).join('/');
    others = others.filter((other) => endsWithParts(other, end));
    if (others.length === 0) return end;
  }
  return parts.join('/');
}

/** The items whose whole path is `end`, or else those whose path ends with it. */
export function withPathEnd<T>(items: readonly T[], pathOf: (item: T) => string, end: string): T[] {
  const matches = items.filter((item) => endsWithParts(pathOf(item), end));
  const whole = matches.filter((item) => endsWithParts(end, pathOf(item)));
  return whole.length > 0 ? whole : matches;
}
