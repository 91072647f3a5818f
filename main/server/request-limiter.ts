import { Failure } from '../../app/base/failure';
import { SERVICE } from '../../app/base/limits';

/** The memory that one request is using. */
export interface Reservation {
  /** Counts bytes before they are stored. Throws `busy` if they would exceed the limit. */
  reserve(bytes: number): void;
  /** Counts bytes that are already in memory, even if they exceed the limit. */
  addBytes(bytes: number): void;
  release(): void;
}

function busy(): Failure {
  return new Failure('busy', 'Mapscope is busy with other reports. Send this one again shortly.');
}

/** Limits how many requests are served at once, and how many bytes they hold in total. */
export class RequestLimiter {
  private requests = 0;
  private bytes = 0;

  admit(): Reservation {
    if (this.requests >= SERVICE.requests) throw busy();
    this.requests++;
    let reservedBytes = 0;
    const addBytes = (bytes: number): void => {
      reservedBytes += bytes;
      this.bytes += bytes;
    };
    return {
      addBytes,
      reserve: (bytes) => {
        if (this.bytes + bytes > SERVICE.bytesInFlight) throw busy();
        addBytes(bytes);
      },
      release: () => {
        this.requests--;
        this.bytes -= reservedBytes;
      },
    };
  }
}
