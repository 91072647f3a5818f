import { decodeText } from '../text/encoding';

/** The text of a report that arrived as a file. */
export function decodeReport(bytes: Uint8Array): string {
  return decodeText(bytes);
}
