import type { Build } from '../../artifacts/builds/build';
import { attempt } from '../../base/failure';
import type { Compression, Ports } from '../../base/ports';
import { memoBy } from '../../base/support/lazy';

type Compressor = Pick<Ports, 'files' | 'compressedLength'>;

/** A build is replaced by a new object when its files change. */
const knownSizes = memoBy<Build, Promise<number>>();

/** The exact size of a build's bundle once compressed. Null if there is no bundle to read. */
export async function compressedSize(
  { files, compressedLength }: Compressor,
  build: Build,
  compression: Compression,
): Promise<number | null> {
  const { bundlePath } = build;
  if (!bundlePath || !compressedLength) return null;
  const size = attempt(() =>
    knownSizes(build, compression, () => compressedLength(files.read(bundlePath), compression)),
  );
  return size.ok ? size.value : null;
}

/** The sizes in the order of `builds`. It compresses one at a time, to hold one file in memory. */
export async function compressedSizes(
  compressor: Compressor,
  builds: readonly Build[],
  compression: Compression,
): Promise<Array<number | null>> {
  const sizes: Array<number | null> = [];
  for (const build of builds) sizes.push(await compressedSize(compressor, build, compression));
  return sizes;
}
