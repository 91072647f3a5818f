/** A long computation, written as a generator that yields wherever it can be paused. */
export type Steps<T> = Generator<void, T>;

/** How long to work between pauses: short enough to respond to a hover within one screen frame. */
const BUSY_MILLISECONDS = 8;

/** Runs the steps to the end without pausing. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Returns a function to call at every step of long work. That function calls `pause` only once
 * `busyMilliseconds` have passed since the last pause.
 */
export function pauseWhenDue<Args extends unknown[]>(
  pause: (...args: Args) => Promise<void>,
  busyMilliseconds = BUSY_MILLISECONDS,
): (...args: Args) => Promise<void> | undefined {
  let resumedAt = Date.now();
  return (...args) => {
    if (Date.now() - resumedAt < busyMilliseconds) return undefined;
    return pause(...args).then(() => {
      resumedAt = Date.now();
    });
  };
}

/** Runs the steps to the end, pausing regularly so that other calls can run. */
export async function runWithPauses<T>(steps: Steps<T>, pause: () => Promise<void>): Promise<T> {
  const pauseIfDue = pauseWhenDue(pause);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const paused = pauseIfDue();
    if (paused) await paused;
  }
}
