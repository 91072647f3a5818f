import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { basename } from 'pathe';
import type { LaunchReport } from '../../app/api/host-api';
import { isReportFile } from '../../app/api/report-file';
import { isVisualiserLink } from '../../app/api/shared-names';
import { attempt, toReason } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { fileFailure } from '../files/file-errors';
import { isProfileAt } from '../files/profile-file';
import { readStream } from '../files/read-stream';
import { absolutePath } from '../files/system-paths';
import type { DesktopHost } from './desktop-host';

/** A Linux file manager may pass a `file:` URL in place of a path. */
function pathOf(argument: string): string {
  if (isVisualiserLink(argument)) return argument;
  const fromUrl = attempt(() => fileURLToPath(argument));
  return absolutePath(fromUrl.ok ? fromUrl.value : argument);
}

/** The paths that this process was started with, made absolute. */
export function launchPaths(): string[] {
  const paths = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Under `electron .`, the first is the app itself.
  return (process.defaultApp ? paths.slice(1) : paths).map(pathOf);
}

async function isReport(path: string): Promise<boolean> {
  if (await isProfileAt(path)) return true;
  return isReportFile(basename(path), async (bytes) => {
    if (!(await stat(path)).isFile()) throw new Error('Only a file can be a report.');
    return text(createReadStream(path, { end: bytes - 1 }));
  });
}

async function readReport(path: string): Promise<LaunchReport> {
  const limit = (await isProfileAt(path)) ? LIMITS.profileBytes : LIMITS.reportBytes;
  const stream = createReadStream(path);
  try {
    const bytes = await readStream(stream, path, limit);
    return { name: basename(path), bytes: new Uint8Array(bytes) };
  } catch (error) {
    throw fileFailure(error, path);
  } finally {
    stream.destroy();
  }
}

/**
 * Opens the builds and crash reports among some paths, as if they were dropped on the window. If
 * none is a build, `whenNoBuilds` runs before the reports are read.
 */
export async function openLaunchPaths(
  host: DesktopHost,
  paths: readonly string[],
  whenNoBuilds?: () => Promise<void>,
): Promise<void> {
  const isReportAt = await Promise.all(paths.map(isReport));
  const builds = paths.filter((_, index) => !isReportAt[index]);
  await (builds.length > 0 ? host.open(builds, 'artifacts') : whenNoBuilds?.());
  const reports: LaunchReport[] = [];
  for (const path of paths.filter((_, index) => isReportAt[index])) {
    try {
      reports.push(await readReport(path));
    } catch (error) {
      host.emit({ type: 'notice', reason: toReason(error) });
    }
  }
  if (reports.length > 0) host.emit({ type: 'reports', reports });
}
