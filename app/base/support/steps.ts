/** Long work that yields now and then, where it may be paused. */
export type Steps<T> = Generator<void, T>;

/** Short enough for a hover to be answered within a frame. */
const BUSY_MILLISECONDS = 8;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** For long work to call at every step. It pauses once the work has run for `busyMilliseconds`. */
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

/** Finishes the work, and lets other calls through meanwhile. */
export async function pace<T>(steps: Steps<T>, pause: () => Promise<void>): Promise<T> {
  const pauseIfDue = pauseWhenDue(pause);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const paused = pauseIfDue();
    if (paused) await paused;
  }
}
