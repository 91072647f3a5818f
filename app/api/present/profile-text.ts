import { toPrinted } from '../../base/position';
import { formatBytes, formatCount, plural } from '../../base/wording/quantities';
import type { ProfileFormat, ProfileFunction, ProfileScript, ProfileSummary } from '../profile';
import { type ConfidenceText, confidenceTextFor } from './confidence-text';

const FORMAT_NAMES: Record<ProfileFormat, string> = {
  cpuprofile: 'CPU profile',
  heapprofile: 'Heap profile',
  trace: 'Chrome trace',
};

/** `1,204.5 ms`, or `3.2 MiB` in a heap profile. */
export function formatCost(cost: number, format: ProfileFormat): string {
  if (format === 'heapprofile') return formatBytes(cost);
  const [whole, tenths] = cost.toFixed(1).split('.');
  return `${formatCount(Number(whole))}.${tenths} ms`;
}

/** `Chrome trace: 310.2 ms in 41 functions, on 2 threads.` */
export function describeProfile({ format, total, functions, threads }: ProfileSummary): string {
  const where = threads > 1 ? `, on ${plural(threads, 'thread')}` : '';
  const count = plural(functions.length, 'function');
  return `${FORMAT_NAMES[format]}: ${formatCost(total, format)} in ${count}${where}.`;
}

export function scriptConfidenceText({ confidence, problem }: ProfileScript): ConfidenceText {
  if (!confidence) return { words: 'No map', tone: 'neutral' };
  return confidenceTextFor(confidence, problem ? [problem] : []);
}

/** Where a function is: in its source if that is known, and otherwise as recorded. */
export function functionLocation({ original, recorded }: ProfileFunction) {
  const position = original ? original.position : recorded.position;
  const path = original ? original.source.displayName : recorded.url || null;
  return { path, position };
}

function functionJson(each: ProfileFunction, format: ProfileFormat): object {
  const { label, isLibrary, match, reasons, recorded, self, total } = each;
  const { path, position } = functionLocation(each);
  const noPosition = { line: null, column: null };
  const costs =
    format === 'heapprofile'
      ? { selfMs: null, totalMs: null, selfBytes: self, totalBytes: total }
      : { selfMs: self, totalMs: total };
  return {
    function: each.function,
    label,
    path,
    ...(position ? toPrinted(position) : noPosition),
    ...costs,
    isLibrary,
    match,
    reasons,
    generated: {
      file: recorded.url || null,
      ...(recorded.position ? toPrinted(recorded.position) : noPosition),
      function: recorded.name || null,
    },
  };
}

function scriptJson({ url, options, confidence, isUsed, problem, why }: ProfileScript): object {
  const [best] = options;
  return {
    file: url,
    chosen: best?.name ?? null,
    release: best?.release ?? null,
    confidence,
    used: isUsed,
    why,
    reasons: problem ? [problem] : [],
    candidates: options.map(({ name, release, fit }) => ({
      name,
      release,
      functions: fit?.frames ?? 0,
      fitting: fit?.fitting ?? 0,
    })),
  };
}

export function profileJson(summary: ProfileSummary): object {
  const { format, threads, total, functions, scripts, warnings } = summary;
  return {
    format,
    threads,
    [format === 'heapprofile' ? 'totalBytes' : 'totalMs']: total,
    functions: functions.map((each) => functionJson(each, format)),
    builds: scripts.map(scriptJson),
    warnings,
  };
}
