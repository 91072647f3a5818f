import { LIMITS } from '../base/limits';
import { tidySourceName } from '../base/text/paths';

// Source names are untrusted. This turns them into relative paths that are safe, and the same, on
// every platform.

/** Characters that Windows forbids, control and invisible characters, and lone surrogates. */
const FORBIDDEN = /[<>:"|?*\p{Cc}\p{Cf}\p{Cs}]/gu;
/** Names that Windows reserves for devices, with any extension: `nul`, `aux.js`, `com1`. */
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
/** Version control runs hooks from these folders. `git~1` is Windows' short name for `.git`. */
const REPOSITORY = /^(?:\.git|git~\d+|\.hg|\.svn)$/i;
/**
 * File names are usually limited to 255 bytes. These allow four bytes for a non-ASCII character,
 * and a suffix such as ` (2)`.
 */
const MAX_WIDE_NAME_LENGTH = 55;
const MAX_ASCII_NAME_LENGTH = 200;

function shortened(part: string): string {
  const longest = /^[ -~]*$/.test(part) ? MAX_ASCII_NAME_LENGTH : MAX_WIDE_NAME_LENGTH;
  return [...part].slice(-longest).join('');
}

function safePart(part: string): string {
  const safe = shortened(part.replace(FORBIDDEN, '_')).replace(/[. ]$/, '_');
  return WINDOWS_DEVICE.test(safe) || REPOSITORY.test(safe) ? `_${safe}` : safe;
}

/** Splits a source's name into folders and a file name, dropping any root and resolving `..`. */
export function partsOfName(name: string): string[] {
  const path = tidySourceName(name)
    .replace(/^https?:\/\//i, '')
    .replace(/^([a-z]):(?=[/\\])/i, '$1');
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts;
}

/** `a.ts` becomes `a (2).ts`, and `.env` becomes `.env (2)`. */
function numbered(name: string, copy: number): string {
  return name.replace(/(?<=.)(\.[^.]*)?$/, ` (${copy})$1`);
}

interface ClaimedPath {
  readonly path: string;
  /** Null for a folder. */
  readonly text: string | null;
}

/**
 * Assigns relative paths that stay distinct on file systems that ignore case or Unicode
 * normalisation.
 */
export class SafePaths {
  private readonly claimed = new Map<string, ClaimedPath>();

  /** The same name and text give the same path again. */
  claim(parts: readonly string[], text: string): string {
    const safe = parts.slice(-LIMITS.writtenPathCharacters / 2).map(safePart);
    while (safe.join('/').length > LIMITS.writtenPathCharacters) safe.shift();
    const file = safe.pop() ?? 'unnamed';
    const folder = safe.reduce((above, part) => `${this.claimIn(above, part, null)}/`, '');
    return this.claimIn(folder, file, text);
  }

  private claimIn(folder: string, name: string, text: string | null): string {
    for (let copy = 1; ; copy++) {
      const path = folder + (copy === 1 ? name : numbered(name, copy));
      const key = path.normalize('NFD').toUpperCase().toLowerCase();
      const existing = this.claimed.get(key);
      if (existing?.text === text) return existing.path;
      if (existing) continue;
      this.claimed.set(key, { path, text });
      return path;
    }
  }
}
