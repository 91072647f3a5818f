import type { RawTrace } from './raw-trace';

/**
 * Groups traces into crashes: each trace with the related ones that follow it, such as its causes.
 */
export function splitCrashes<T extends Pick<RawTrace, 'relation'>>(traces: readonly T[]): T[][] {
  const crashes: T[][] = [];
  for (const trace of traces) {
    const last = trace.relation && crashes.at(-1);
    if (last) last.push(trace);
    else crashes.push([trace]);
  }
  return crashes;
}

/** An AggregateError may hold thousands of traces, and a few are enough to choose a build. */
const MAX_RELATED_TRACES = 4;

/**
 * A trace and others from the same crash. They ran the same code, so they help to find its build.
 */
export interface TraceWithRelated {
  readonly trace: RawTrace;
  readonly relatedTraces: readonly RawTrace[];
}

export function withRelatedTraces(traces: readonly RawTrace[]): TraceWithRelated[] {
  const all: TraceWithRelated[] = [];
  for (const crash of splitCrashes(traces)) {
    const first = crash.slice(0, MAX_RELATED_TRACES);
    for (const trace of crash)
      all.push({ trace, relatedTraces: first.filter((other) => other !== trace) });
  }
  return all;
}
