import { startsLikeSharedFile } from './shared-names';

const REPORT_FILE = /\.(?:txt|log|md|csv|tsv|html?|eml|json|jsonl|ndjson)$/i;
const MAP_FILE = /(?:\.map|^sourcemap)\.json$/i;
const HEAD_BYTES = 1024;

function looksLikeMap(head: string): boolean {
  const hasMapVersion = /"version"\s*:\s*[23]\b/.test(head);
  const hasMapField = /"(?:sources|names|mappings|sections)"/.test(head);
  return hasMapVersion && hasMapField;
}

/**
 * Whether a file is a crash report and not part of a build. A `.json` file may be either, so the
 * start of the file is checked for the fields of a source map.
 */
export async function isReportFile(
  name: string,
  readHead: (bytes: number) => Promise<string>,
): Promise<boolean> {
  if (!REPORT_FILE.test(name) || MAP_FILE.test(name)) return false;
  const head = await readHead(HEAD_BYTES).catch(() => null);
  return head !== null && !looksLikeMap(head) && !startsLikeSharedFile(head);
}
