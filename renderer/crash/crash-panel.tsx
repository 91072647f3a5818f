import type { ReactNode } from 'react';
import { isNative } from '../../app/api/present/frame-text';
import { MATCHES, type Report } from '../../app/api/report';
import { useReportStore } from '../core/report-store';
import { framesOf } from '../core/selection/frames-of';
import { Verdict } from '../design/verdict';
import { CrashActions } from './crash-actions';
import { useCrashStore } from './crash-store';
import { DoubtBanner } from './doubt-banner';
import { FrameList } from './frame-list';
import { useLogStore } from './log/log-store';
import { GroupHead, LogView } from './log/log-view';
import { TraceInput } from './trace-input';
import './builds.css';
import './crash.css';

function VerdictCounts({ report }: { readonly report: Report }): ReactNode {
  const frames = framesOf(report).filter((frame) => !isNative(frame));
  return (
    <div className="verdict-counts" role="status">
      {MATCHES.map((match) => {
        const count = frames.filter((frame) => frame.match === match).length;
        return count > 0 && <Verdict key={match} match={match} count={count} />;
      })}
    </div>
  );
}

function ReportView({ report }: { readonly report: Report }): ReactNode {
  const group = useLogStore((state) => state.selectedGroup);
  return (
    <>
      {group && <GroupHead group={group} />}
      <VerdictCounts report={report} />
      <DoubtBanner report={report} />
      <FrameList report={report} />
    </>
  );
}

export function CrashPanel(): ReactNode {
  const report = useReportStore((state) => state.report);
  const listed = useLogStore(({ log, isGroupOpen }) => (isGroupOpen ? null : log));
  const isEditingReport = useCrashStore((state) => state.isEditingReport);
  if (isEditingReport || !(listed || report)) return <TraceInput />;
  return (
    <div className="column">
      {listed ? <LogView log={listed} /> : report && <ReportView report={report} />}
      <CrashActions />
    </div>
  );
}
