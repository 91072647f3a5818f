const PROFILE_FILE = /\.(?:cpuprofile|heapprofile|heapsnapshot)(?:\.gz)?$/i;
/** A Chrome trace has no extension of its own. */
const POSSIBLE_TRACE = /\.(?:json|trace|gz)$/i;
/** A key of a trace or a profile, or the metadata that DevTools puts before a trace's events. */
const PROFILE_KEY = /"(?:traceEvents|callFrame)"\s*:|"source"\s*:\s*"DevTools"/;
/** A trace may also be a bare array of events, each with a phase: `[{"pid":1,"ph":"M"`. */
const EVENT_ARRAY = /^\s*\[\s*\{.*"ph"\s*:\s*"\w"/s;

export const PROFILE_HEAD_BYTES = 4096;

/** `readHead` gives the first `PROFILE_HEAD_BYTES` of the file, unpacked if it is gzipped. */
export async function isProfileFile(
  name: string,
  readHead: () => Promise<string>,
): Promise<boolean> {
  if (PROFILE_FILE.test(name)) return true;
  if (!POSSIBLE_TRACE.test(name)) return false;
  const head = await readHead().catch(() => '');
  return PROFILE_KEY.test(head) || EVENT_ARRAY.test(head);
}
