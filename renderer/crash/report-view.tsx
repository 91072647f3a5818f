import { type ReactNode, useMemo } from 'react';
import { bugQueryOf } from '../../app/api/bugs/bug-query';
import { splitCrashes, summariseCrash } from '../../app/api/present/crash-summary';
import type { Report } from '../../app/api/report';
import { KnownBugRow } from '../core/known-bugs/known-bug-row';
import { useReportStore } from '../core/report-store';
import { indexOfCrashWith } from '../core/selection/frames-of';
import { ChangesRow } from './changes/changes-row';
import { CrashAnswer } from './crash-answer';
import { DoubtBanner } from './doubt-banner';
import { FrameList } from './frame-list';
import './answer.css';

/** The answer for the crash that has the selected frame, above the frames of every crash. */
export function ReportView({ report }: { readonly report: Report }): ReactNode {
  const crashes = useMemo(() => splitCrashes(report.traces), [report]);
  const index = useReportStore(({ selectedFrame }) => indexOfCrashWith(crashes, selectedFrame));
  const summary = useMemo(() => summariseCrash(crashes[index] ?? []), [crashes, index]);
  const crash = crashes[index];
  const bug = bugQueryOf(crashes[index] ?? []);
  const counter = crashes.length > 1 ? `Crash ${index + 1} of ${crashes.length}` : null;

  return (
    <div className="report-view">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a small window */}
      <section className="report-lead" aria-label="Answer" tabIndex={0}>
        <CrashAnswer summary={summary} counter={counter} />
        <DoubtBanner choices={report.traces.flatMap(({ builds }) => builds)} />
        {bug && <KnownBugRow bug={bug} />}
        {crash && summary.frame && <ChangesRow report={report} crash={crash} />}
      </section>
      <FrameList report={report} explained={summary.explanation} />
    </div>
  );
}
