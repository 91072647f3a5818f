import AdmZip, { type IZipEntry, type ZipTextDecoder } from 'adm-zip';
import { LRUCache } from 'lru-cache';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { decompress } from './decompress';
import type { DiskFiles } from './disk-files';

/** About what the library's objects for one entry take. */
const BYTES_PER_ENTRY = 10 * 1024;

/** The files of an archive by their paths in it, each with a leading slash. */
type Entries = ReadonlyMap<string, IZipEntry>;

/** Depth is checked as names are read, since the library makes an entry for every folder in one. */
function namesOf(archive: string): ZipTextDecoder {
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

/** Nothing is written to disk, and an entry cannot climb out of its archive either. */
function pathOf({ entryName }: IZipEntry): string {
  const parts = entryName.split(/[/\\]/).filter((part) => !/^\.{0,2}$/.test(part));
  return parts.map((part) => `/${part}`).join('');
}

function unpacking<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) throw error;
    const detail = error instanceof Error ? error.message.replace('ADM-ZIP: ', '') : String(error);
    const text = `${path} cannot be unpacked: ${detail}. Download it again.`;
    throw new Failure('invalid-archive', text);
  }
}

/** Holds the latest zip archives in memory, still packed, and reads any other again from disk. */
export class PackedArchives {
  private readonly held = new LRUCache<string, Entries>({ maxSize: LIMITS.heldArchiveBytes });

  constructor(private readonly disk: DiskFiles) {}

  /** Reads an archive afresh, and gives the unpacked size of each file in it. */
  open(archive: string): Map<string, number> {
    return new Map([...this.load(archive)].map(([path, { header }]) => [path, header.size]));
  }

  close(archive: string): void {
    this.held.delete(archive);
  }

  /** `version` is the one that the archive had when it was opened, and `name` the file's in messages. */
  read(archive: string, version: string, inner: string, name: string): Uint8Array {
    const file = (this.held.get(archive) ?? this.loadAgain(archive, version)).get(inner);
    if (!file) throw new Failure('not-found', `There is no file at ${name}.`);
    // The library stops unpacking at the size that an entry declares.
    if (file.header.size > LIMITS.fileBytes) throw tooLarge(`${name}, unpacked,`, LIMITS.fileBytes);
    if (file.header.size === 0) return new Uint8Array();
    return unpacking(name, () => decompress(name, file.getData()));
  }

  private loadAgain(archive: string, version: string): Entries {
    if (this.disk.stat(archive)?.version === version) return this.load(archive);
    const text = `${archive} has changed or gone since it was opened. Open it again.`;
    throw new Failure('archive-changed', text);
  }

  private load(archive: string): Entries {
    const bytes = this.disk.readRaw(archive);
    const decoder = namesOf(archive);
    const all = unpacking(archive, () => new AdmZip(bytes, { decoder }).getEntries());
    const declared = all.reduce((sum, { header }) => sum + header.size, 0);
    if (declared > LIMITS.archiveBytes)
      throw tooLarge(`${archive}, unpacked,`, LIMITS.archiveBytes);
    const files = all.filter(({ isDirectory }) => !isDirectory);
    const entries = new Map(files.map((entry) => [pathOf(entry), entry]));
    // One that is over the limit by itself is held alone, or each of its files would read it again.
    const size = Math.min(bytes.length + all.length * BYTES_PER_ENTRY, LIMITS.heldArchiveBytes);
    this.held.set(archive, entries, { size });
    return entries;
  }
}
