import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { engineWith } from '../../support/engine';

/** The cap on the heap does not cover buffers or native code. This one does. */
const PEAK_KIBIBYTES = 2 ** 20;

/** A test that meets a limit, under the caps. `limit` is its name in docs/reference/security.md. */
export function limitTest(limit: string, title: string, meet: () => unknown) {
  test(`${limit}: ${title}`, async () => {
    await meet();
    expect(process.resourceUsage().maxRSS).toBeLessThan(PEAK_KIBIBYTES);
  });
}

/** For this test alone, where the real values would take gigabytes or minutes to reach. */
export function lower(values: Record<string, number>, limits: object = LIMITS) {
  const real = { ...limits };
  for (const [name, value] of Object.entries(values)) expect(value).toBeLessThan(real[name]);
  Object.assign(limits, values);
  onTestFinished(() => void Object.assign(limits, real));
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function numbered(count: number, entry: (index: number) => [string, unknown]) {
  return Object.fromEntries(times(count, entry));
}

/** All that is said of one frame in `app.js`, and of the files that were skipped. */
export async function saidOf(files: Record<string, unknown>) {
  const { workspace, frameAt } = await engineWith(files);
  const skipped = [...workspace.roots.values()].flatMap((root) => root.skipped);
  return JSON.stringify([skipped, frameAt('app.js:1:1')]);
}

export function retainedBytes() {
  // Buffers are freed one collection after their owners.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
