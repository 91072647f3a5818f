import { Readable } from 'node:stream';
import { writeFile } from 'atomically';

/** With no mode, a file that is there keeps its own. */
export function writeAtomically(path: string, text: string, mode?: number): Promise<void> {
  // Given a string, the library overlooks the short write of a disk that fills up. A stream fails.
  return writeFile(path, Readable.from([text]), { mode });
}
