import type { ReactNode } from 'react';
import { useReportStore } from '../core/report-store';
import { CrashActions } from './crash-actions';
import { useCrashStore } from './crash-store';
import { useLogStore } from './log/log-store';
import { GroupHead, LogView } from './log/log-view';
import { ReportView } from './report-view';
import { TraceInput } from './trace-input';
import './builds.css';
import './crash.css';

export function CrashPanel(): ReactNode {
  const report = useReportStore((state) => state.report);
  const listed = useLogStore(({ log, isGroupOpen }) => (isGroupOpen ? null : log));
  const group = useLogStore((state) => state.selectedGroup);
  const isEditingReport = useCrashStore((state) => state.isEditingReport);
  if (isEditingReport || !(listed || report)) return <TraceInput />;
  return (
    <div className="column">
      {!listed && group && <GroupHead group={group} />}
      {listed ? <LogView log={listed} /> : report && <ReportView report={report} />}
      <CrashActions />
    </div>
  );
}
