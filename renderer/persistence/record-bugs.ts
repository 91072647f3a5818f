import { bugsOfLog, bugsOfReport } from '../../app/api/bugs/reported-bugs';
import type { ReportedBug } from '../../app/api/stored';
import { setShownReport } from '../core/known-bugs/known-bugs-store';
import { orNotify } from '../core/notice-store';
import { useReportStore } from '../core/report-store';
import { useLogStore } from '../crash/log/log-store';
import { host } from '../host';

interface Submission {
  /** Resolves to the report's text once it is in the history. Null if it could not be read. */
  readonly savedText: Promise<string | null>;
  /** The bugs that were last sent, as JSON. */
  recorded: string | null;
}

let current: Submission | null = null;

async function record(bugs: ReportedBug[]): Promise<void> {
  const submission = current;
  const json = JSON.stringify(bugs);
  if (!submission || submission.recorded === json) return;
  submission.recorded = json;
  const text = await submission.savedText;
  const reply = text === null ? null : orNotify(await host.memory('keepBugs', { text, bugs }));
  if (submission === current) await setShownReport(reply?.report ?? null);
}

/** Says which saved report the answers that follow belong to. */
export function expectAnswersFor(savedText: Promise<string | null>): void {
  current = { savedText, recorded: null };
  setShownReport(null);
}

/** Tells the history which bugs each report holds. A later answer replaces an earlier one. */
export function recordBugsOfAnswers(): void {
  useReportStore.subscribe(({ report }, before) => {
    // While a log is open, the report is only one of its crashes.
    if (report && report !== before.report && !useLogStore.getState().log)
      record(bugsOfReport(report));
  });
  useLogStore.subscribe(({ log }, before) => {
    if (log && log !== before.log && !log.isReading) record(bugsOfLog(log.summary));
  });
}
