const REPORT_FILE = /\.(?:txt|log|md|csv|tsv|html?|eml|json|jsonl|ndjson)$/i;
const MAP_FILE = /(?:\.map|^sourcemap)\.json$/i;
const HEAD_BYTES = 1024;

/** Tells a crash report from a build. A `.json` file may be either: a map names its own fields near its start. */
export async function isReportFile(
  name: string,
  readHead: (bytes: number) => Promise<string>,
): Promise<boolean> {
  if (!REPORT_FILE.test(name) || MAP_FILE.test(name)) return false;
  const head = await readHead(HEAD_BYTES).catch(() => null);
  return (
    head !== null &&
    !(/"version"\s*:\s*[23]\b/.test(head) && /"(?:sources|names|mappings|sections)"/.test(head))
  );
}
