import * as v from 'valibot';
import type { ReleaseSizeReport } from '../sizes';
import { build } from './arguments';

export const SIZE_REQUESTS = {
  /** Measures the chunks that are used together with `build`. */
  releaseSize: v.object({ build }),
  compressedSizes: v.object({
    builds: v.array(build),
    compression: v.picklist(['gzip', 'brotli']),
  }),
};

export interface SizeReplies {
  releaseSize: ReleaseSizeReport;
  /** In the order of `builds`. Null for one with no bundle to read. */
  compressedSizes: ReadonlyArray<number | null>;
}
