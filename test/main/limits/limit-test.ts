import { expect, onTestFinished, type TestContext, test } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { engineWith } from '../../support/engine';

/**
 * The heap limit does not cover buffers or native memory, so the peak resident size is checked too.
 */
const PEAK_KIBIBYTES = 2 ** 20;

/**
 * A test that reaches a limit within the memory cap. `limit` is its name in
 * docs/reference/security.md.
 */
export function limitTest(limit: string, title: string, body: (context: TestContext) => unknown) {
  test(`${limit}: ${title}`, async (context) => {
    await body(context);
    expect(process.resourceUsage().maxRSS).toBeLessThan(PEAK_KIBIBYTES);
  });
}

/**
 * Lowers limits for the current test, when the real values would take gigabytes or minutes to
 * reach.
 */
export function lowerLimits(values: Record<string, number>, limits: object = LIMITS) {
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

/** The result for one frame in `app.js`, and the reasons for any skipped files, as JSON text. */
export async function resultTextFor(files: Record<string, unknown>) {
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
