import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { basename, resolve } from 'pathe';
import type { HandedReport } from '../../app/api/host-api';
import { isReportFile } from '../../app/api/report-file';
import { attempt, toReason } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { fileFailure } from '../files/file-errors';
import { readStream } from '../files/read-stream';
import type { DesktopHost } from './desktop-host';

/** A Linux file manager may hand over a `file:` URL. */
function pathOf(argument: string): string {
  const ofUrl = attempt(() => fileURLToPath(argument));
  return resolve(ofUrl.ok ? ofUrl.value : argument);
}

/** The paths that this process was started with, made absolute. */
export function launchPaths(): string[] {
  const paths = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Under `electron .`, the first is the app itself.
  return (process.defaultApp ? paths.slice(1) : paths).map(pathOf);
}

function isReport(path: string): Promise<boolean> {
  return isReportFile(basename(path), async (bytes) => {
    if (!(await stat(path)).isFile()) throw new Error('Only a file can be a report.');
    return text(createReadStream(path, { end: bytes - 1 }));
  });
}

async function readReport(path: string): Promise<HandedReport> {
  const stream = createReadStream(path);
  try {
    const bytes = await readStream(stream, path, LIMITS.reportBytes);
    return { name: basename(path), bytes: new Uint8Array(bytes) };
  } catch (error) {
    throw fileFailure(error, path);
  } finally {
    stream.destroy();
  }
}

/** Opens builds and reads reports, as a drop does. With no build among them, `otherwise` runs first. */
export async function openHandedPaths(
  host: DesktopHost,
  paths: readonly string[],
  otherwise?: () => Promise<void>,
): Promise<void> {
  const verdicts = await Promise.all(paths.map(isReport));
  const builds = paths.filter((_, index) => !verdicts[index]);
  await (builds.length > 0 ? host.open(builds, 'artifacts') : otherwise?.());
  const reports: HandedReport[] = [];
  for (const path of paths.filter((_, index) => verdicts[index])) {
    try {
      reports.push(await readReport(path));
    } catch (error) {
      host.emit({ type: 'notice', reason: toReason(error) });
    }
  }
  if (reports.length > 0) host.emit({ type: 'reports', reports });
}
