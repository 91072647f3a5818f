/** Long work that yields now and then, where it may be paused. */
export type Steps<T> = Generator<void, T>;

const BUSY_MS = 8;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Pauses often enough for a hover to be answered within a frame. */
export async function pace<T>(steps: Steps<T>, pause: () => Promise<void>): Promise<T> {
  for (let since = Date.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (Date.now() - since < BUSY_MS) continue;
    await pause();
    since = Date.now();
  }
}
