import AdmZip, { type IZipEntry, type ZipTextDecoder } from 'adm-zip';
import { LRUCache } from 'lru-cache';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { decompress } from './decompress';
import type { DiskFiles } from './disk-files';

/** Roughly the memory that adm-zip uses for one entry. */
const BYTES_PER_ENTRY = 10 * 1024;

/** The compression methods that adm-zip reads: none, and Deflate. */
const READABLE_METHODS = [0, 8];
/** Other methods in use, by their number in the zip specification. */
const METHOD_NAMES: Readonly<Record<number, string>> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};

/** The files of an archive by their paths in it, each with a leading slash. */
type ZipEntries = ReadonlyMap<string, IZipEntry>;

/**
 * Decodes entry names and checks their depth. The check must come this early, since adm-zip creates
 * an entry for every folder in a name.
 */
function entryNameDecoder(archive: string): ZipTextDecoder {
  return {
    encode: (name) => Buffer.from(name),
    decode: (bytes) => {
      const name = bytes.toString();
      if (name.split(/[/\\]/).length <= LIMITS.archiveDepth) return name;
      const text = `The folders in ${archive} nest deeper than the limit of ${LIMITS.archiveDepth}.`;
      throw new Failure('too-deep', text);
    },
  };
}

/** An entry's path without empty, `.` and `..` parts, so that it stays inside its archive. */
function pathOf({ entryName }: IZipEntry): string {
  const parts = entryName.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));
  return parts.map((part) => `/${part}`).join('');
}

/** Throws for a file that is sound but cannot be read, so that it is not reported as damaged. */
function checkSupported({ header }: IZipEntry, name: string): void {
  if (!header.encrypted && READABLE_METHODS.includes(header.method)) return;
  const method = METHOD_NAMES[header.method] ?? `method ${header.method}`;
  const cause = header.encrypted
    ? 'is protected by a password'
    : `is compressed with ${method}, which Mapscope cannot read`;
  const text = `${name} ${cause}. Unpack the archive with another program, and open the folder.`;
  throw new Failure('invalid-archive', text);
}

function withArchiveErrors<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) throw error;
    const detail = error instanceof Error ? error.message.replace('ADM-ZIP: ', '') : String(error);
    const text = `${path} cannot be unpacked: ${detail}. Download it again.`;
    throw new Failure('invalid-archive', text);
  }
}

/**
 * Caches recently used zip archives in memory, still compressed. An evicted one is read again from
 * disk.
 */
export class ZipArchiveCache {
  private readonly cache = new LRUCache<string, ZipEntries>({ maxSize: LIMITS.heldArchiveBytes });

  constructor(private readonly disk: DiskFiles) {}

  /** Reads an archive from disk, and returns the uncompressed size of each file in it. */
  open(archive: string): Map<string, number> {
    return new Map([...this.load(archive)].map(([path, { header }]) => [path, header.size]));
  }

  close(archive: string): void {
    this.cache.delete(archive);
  }

  /**
   * Reads the file `inner`. `version` is the archive's version when it was opened, and `name` is
   * what error messages call the file.
   */
  read(archive: string, version: string, inner: string, name: string): Uint8Array {
    const file = (this.cache.get(archive) ?? this.loadAgain(archive, version)).get(inner);
    if (!file) throw new Failure('not-found', `There is no file at ${name}.`);
    // adm-zip never decompresses more than an entry's declared size, so checking that is enough.
    if (file.header.size > LIMITS.fileBytes) throw tooLarge(`${name}, unpacked,`, LIMITS.fileBytes);
    if (file.header.size === 0) return new Uint8Array();
    checkSupported(file, name);
    return withArchiveErrors(name, () => decompress(name, file.getData()));
  }

  private loadAgain(archive: string, version: string): ZipEntries {
    if (this.disk.stat(archive)?.version === version) return this.load(archive);
    const text = `${archive} has changed or gone since it was opened. Open it again.`;
    throw new Failure('archive-changed', text);
  }

  private load(archive: string): ZipEntries {
    const bytes = this.disk.readRaw(archive);
    const decoder = entryNameDecoder(archive);
    const all = withArchiveErrors(archive, () => new AdmZip(bytes, { decoder }).getEntries());
    const declared = all.reduce((sum, { header }) => sum + header.size, 0);
    if (declared > LIMITS.archiveBytes)
      throw tooLarge(`${archive}, unpacked,`, LIMITS.archiveBytes);
    const files = all.filter(({ isDirectory }) => !isDirectory);
    const entries = new Map(files.map((entry) => [pathOf(entry), entry]));
    // Cap the size so that the cache accepts an archive larger than its limit. Otherwise, reading
    // each file would load the whole archive again.
    const size = Math.min(bytes.length + all.length * BYTES_PER_ENTRY, LIMITS.heldArchiveBytes);
    this.cache.set(archive, entries, { size });
    return entries;
  }
}
