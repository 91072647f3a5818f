import { type Reason, toReason } from '../../base/failure';
import type { RangedFile } from '../../base/ports';

interface Observer {
  /** Told of bytes that may now be held in memory. They never add up to more than the file. */
  onRead(bytes: number): void;
  /** Told of a read that failed, even if the reader goes on without it. */
  onFailure(reason: Reason): void;
}

export function observeFile(file: RangedFile, { onRead, onFailure }: Observer): RangedFile {
  let uncounted = file.length;
  function observe(read: () => Uint8Array): Uint8Array {
    try {
      return read();
    } catch (error) {
      onFailure(toReason(error));
      throw error;
    }
  }
  return {
    length: file.length,
    index: (name, build) => file.index(name, build),
    borrow: (start, end) => observe(() => file.borrow(start, end)),
    subarray(start, end) {
      const bytes = observe(() => file.subarray(start, end));
      const counted = Math.min(bytes.length, uncounted);
      uncounted -= counted;
      if (counted > 0) onRead(counted);
      return bytes;
    },
  };
}
