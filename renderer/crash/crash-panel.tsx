import type { ReactNode } from 'react';
import { useReportStore } from '../core/report-store';
import { CrashActions } from './crash-actions';
import { useCrashStore } from './crash-store';
import { GroupHead, LogPlaceholder } from './log/group-head';
import { useLogStore } from './log/log-store';
import { ReportView } from './report-view';
import { TraceInput } from './trace-input';
import './builds.css';
import './crash.css';

export function CrashPanel(): ReactNode {
  const report = useReportStore((state) => state.report);
  const listed = useLogStore(({ log, opened }) => (opened ? null : log));
  const isEditingReport = useCrashStore((state) => state.isEditingReport);
  if (isEditingReport || !(listed || report)) return <TraceInput />;
  if (listed) return <LogPlaceholder log={listed} />;
  return (
    <div className="column">
      <GroupHead />
      {report && <ReportView report={report} />}
      <CrashActions />
    </div>
  );
}
