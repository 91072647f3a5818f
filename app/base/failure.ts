import type { ReasonCode } from './reason-codes';

/** What happened: a stable code for programs, and a message that tells the user what to do. */
export interface Reason {
  readonly code: ReasonCode;
  readonly text: string;
  /** For `debug-id-mismatch`: whether it is the report's ID or the map's that is not the bundle's. */
  readonly differs?: 'report' | 'map';
}

/** An expected error. It is thrown inside the engine, and becomes a `Result` before it leaves. */
export class Failure extends Error {
  constructor(
    readonly code: ReasonCode,
    text: string,
  ) {
    // A failure is expected and is shown without a stack. Capturing one costs more than a failed
    // look for a file, and a large map looks for tens of thousands.
    const stackTraceLimit: unknown = Reflect.get(Error, 'stackTraceLimit');
    Reflect.set(Error, 'stackTraceLimit', 0);
    super(text);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

export type Result<T> = { ok: true; value: T } | { ok: false; error: Reason };

export function toReason(error: unknown): Reason {
  if (error instanceof Failure) return { code: error.code, text: error.message };
  const detail = error instanceof Error ? error.message : String(error);
  return { code: 'internal-error', text: `Mapscope hit an unexpected error: ${detail}` };
}

export function toFailure({ code, text }: Reason): Failure {
  return new Failure(code, text);
}

export function attempt<T>(work: () => T): Result<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    return { ok: false, error: toReason(error) };
  }
}

export async function attemptAsync<T>(work: () => Promise<T> | T): Promise<Result<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, error: toReason(error) };
  }
}

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw toFailure(result.error);
  return result.value;
}
