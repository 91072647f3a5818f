import type { ReactNode } from 'react';
import { isNative } from '../../app/api/present/frame-text';
import { MATCHES, type Report } from '../../app/api/report';
import { framesOf } from '../core/selection/frames-of';
import { Verdict } from '../design/verdict';
import { useStore } from '../store';
import { CrashActions } from './crash-actions';
import { DoubtBanner } from './doubt-banner';
import { FrameList } from './frame-list';
import { GroupHead, LogView } from './log/log-view';
import { TraceInput } from './trace-input';
import './builds.css';
import './crash.css';

function Tally({ report }: { readonly report: Report }): ReactNode {
  const frames = framesOf(report).filter((frame) => !isNative(frame));
  return (
    <div className="tally" role="status">
      {MATCHES.map((match) => {
        const count = frames.filter((frame) => frame.match === match).length;
        return count > 0 && <Verdict key={match} match={match} count={count} />;
      })}
    </div>
  );
}

function ReportView({ report }: { readonly report: Report }): ReactNode {
  const group = useStore((store) => store.selectedGroup);
  return (
    <>
      {group && <GroupHead group={group} />}
      <Tally report={report} />
      <DoubtBanner report={report} />
      <FrameList report={report} />
    </>
  );
}

export function CrashPanel(): ReactNode {
  const report = useStore((store) => store.report);
  const listed = useStore(({ log, isGroupOpen }) => (isGroupOpen ? null : log));
  const isEditingReport = useStore((store) => store.isEditingReport);
  if (isEditingReport || !(listed || report)) return <TraceInput />;
  return (
    <div className="column">
      {listed ? <LogView log={listed} /> : report && <ReportView report={report} />}
      <CrashActions />
    </div>
  );
}
