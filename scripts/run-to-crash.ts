import { runInNewContext } from 'node:vm';

/** Runs a bundle as if it had been loaded from a URL, and gives the trace that it throws. */
export function runToCrash(code: string, url: string): string {
  try {
    runInNewContext(code, { console }, { filename: url, displayErrors: false });
  } catch (error) {
    const lines = String((error as Error).stack).split('\n');
    // Drop the frames after the bundle's last one, which belong to this script.
    const last = lines.findLastIndex((line) => line.includes(url));
    return `${lines.slice(0, last + 1).join('\n')}\n`;
  }
  throw new Error(`${url} ran without a crash.`);
}
