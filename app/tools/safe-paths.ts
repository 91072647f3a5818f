import { LIMITS } from '../base/limits';
import { tidySourceName } from '../base/text/paths';

// A source's name is chosen by a stranger. These paths are safe, and the same, on every platform.

const FORBIDDEN = /[<>:"|?*\p{Cc}\p{Cf}\p{Cs}]/gu;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
/** Version control runs what it finds in these. `git~1` is the short name of `.git` on Windows. */
const REPOSITORY = /^(?:\.git|git~\d+|\.hg|\.svn)$/i;
/** In characters of up to four bytes, with room for a number, under the usual 255 bytes. */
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

/** The folders and the file that a source's name spells, with no way up and no root. */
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

interface Taken {
  readonly path: string;
  /** Null for a folder. */
  readonly text: string | null;
}

/** Hands out relative paths that differ even where case and accents' forms do not count. */
export class SafePaths {
  private readonly taken = new Map<string, Taken>();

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
      const path = folder + (copy === 1 ? name : name.replace(/(?<=.)(\.[^.]*)?$/, ` (${copy})$1`));
      const key = path.normalize('NFD').toUpperCase().toLowerCase();
      const holder = this.taken.get(key);
      if (holder?.text === text) return holder.path;
      if (holder) continue;
      this.taken.set(key, { path, text });
      return path;
    }
  }
}
