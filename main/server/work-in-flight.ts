import { Failure } from '../../app/base/failure';
import { SERVICE } from '../../app/base/limits';

/** One request's share. */
export interface Share {
  /** Counts bytes that are about to be held, or throws where there is no room. */
  claim(bytes: number): void;
  /** Counts bytes that are held already. */
  hold(bytes: number): void;
  release(): void;
}

function busy(): Failure {
  return new Failure('busy', 'Mapscope has all the reports that it can hold. Send this one again.');
}

/** Bounds how many requests are served at once, and the bytes that they hold. */
export class WorkInFlight {
  private requests = 0;
  private bytes = 0;

  admit(): Share {
    if (this.requests >= SERVICE.requests) throw busy();
    this.requests++;
    let held = 0;
    const hold = (bytes: number): void => {
      held += bytes;
      this.bytes += bytes;
    };
    return {
      hold,
      claim: (bytes) => {
        if (this.bytes + bytes > SERVICE.bytesInFlight) throw busy();
        hold(bytes);
      },
      release: () => {
        this.requests--;
        this.bytes -= held;
      },
    };
  }
}
