import { Readable } from 'node:stream';
import { writeFile } from 'atomically';

// The library would let this signal end the process. Ignored, it is a write that fails.
process.on('SIGXFSZ', () => undefined);

/** With no mode, a file that is there keeps its own. */
export function writeAtomically(path: string, text: string, mode?: number): Promise<void> {
  // Given a string, the library overlooks the short write of a disk that fills up. A stream fails.
  return writeFile(path, Readable.from([text]), { mode });
}
