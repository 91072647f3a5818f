import type { RawTrace } from './raw-trace';

/** Each trace with the causes and component stacks that follow it. */
export function splitCrashes<T extends Pick<RawTrace, 'relation'>>(traces: readonly T[]): T[][] {
  const crashes: T[][] = [];
  for (const trace of traces) {
    const last = trace.relation && crashes.at(-1);
    if (last) last.push(trace);
    else crashes.push([trace]);
  }
  return crashes;
}

/** An AggregateError may hold thousands of traces, and a few tell as much as all. */
const MOST_KIN = 4;

/** A trace, and others of its crash. They ran the same code, so they are evidence for its build. */
export interface TraceWithKin {
  readonly trace: RawTrace;
  readonly kin: readonly RawTrace[];
}

export function withKin(traces: readonly RawTrace[]): TraceWithKin[] {
  return splitCrashes(traces).flatMap((crash) => {
    const first = crash.slice(0, MOST_KIN);
    return crash.map((trace) => ({ trace, kin: first.filter((other) => other !== trace) }));
  });
}
