import { isReportFile } from '../../app/api/report-file';
import type { Command } from '../core/commands/command';
import { whileOpening } from '../core/workspace/workspace-store';
import { submitFiles, submitText } from '../crash/submit-report';
import { host } from '../host';
import { takeProfiles } from '../profile/open-profile';

function isReport(file: File): Promise<boolean> {
  return isReportFile(file.name, (bytes) => file.slice(0, bytes).text());
}

/** Opens the builds among the dropped files, and then submits the rest as a crash report. */
export async function openDropped(dropped: readonly File[]): Promise<void> {
  const files = await takeProfiles(dropped);
  const areReports = await Promise.all(files.map(isReport));
  const artifacts = files.filter((_, index) => !areReports[index]);
  if (artifacts.length > 0) await whileOpening(host.openDropped(artifacts));
  const reports = files.filter((_, index) => areReports[index]);
  if (reports.length > 0) await submitFiles(reports);
}

export async function openSample(): Promise<void> {
  const crash = await whileOpening(host.openSample());
  if (crash) await submitText(crash);
}

export const OPEN_SAMPLE: Command = { title: 'Open the sample crash', keys: [], run: openSample };
