import { attempt } from '../../base/failure';
import { finish } from '../../base/support/steps';
import type { Build } from '../builds/build';
import type { BuildReader } from '../builds/open-builds';
import { hasVersionsOfSameChunk } from './chunk-versions';

const MAX_COMPARISONS = 16;
const MAX_MAP_BYTES = 1024 * 1024;

/**
 * Compares chunks of the same name by their sources. Every stack trace waits for the names of its
 * releases, so this reads only a few small maps.
 */
export class ChunkComparer {
  private comparisonsLeft = MAX_COMPARISONS;

  constructor(private readonly reader: BuildReader) {}

  /** Whether they are two versions of one chunk. Null if their maps cannot be compared cheaply. */
  areVersions(a: Build, b: Build): boolean | null {
    if (this.comparisonsLeft === 0 || !this.hasSmallMap(a) || !this.hasSmallMap(b)) return null;
    this.comparisonsLeft--;
    const result = attempt(() => finish(hasVersionsOfSameChunk(this.reader, [a, b])));
    return result.ok ? result.value : null;
  }

  private hasSmallMap({ map, isBroken }: Build): boolean {
    return map.kind !== 'missing' && !isBroken && sizeOf(this.reader, map.path) <= MAX_MAP_BYTES;
  }
}

/** A file that cannot be read counts as too large. */
export function sizeOf({ files }: BuildReader, path: string): number {
  const info = attempt(() => files.stat(path));
  return info.ok && info.value ? info.value.size : Number.POSITIVE_INFINITY;
}
