import { Check, Copy, Pencil } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { MATCHES, type Report } from '../../app/api/report';
import { readableReport } from '../../app/present/frame-text';
import { Button } from '../design/button';
import { Verdict } from '../design/verdict';
import { host } from '../host';
import { useStore } from '../store';
import { framesOf } from './crash-slice';
import { DoubtBanner } from './doubt-banner';
import { FrameList } from './frame-list';
import { TraceInput } from './trace-input';
import './builds.css';
import './crash.css';

const COPIED_MILLISECONDS = 2000;

function CopyButton({ report }: { readonly report: Report }): ReactNode {
  const orNotify = useStore((store) => store.orNotify);
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), COPIED_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);

  const copy = async (): Promise<void> =>
    setCopied(orNotify(await host.copyText(readableReport(report))) !== undefined);
  return (
    <Button
      icon={isCopied ? Check : Copy}
      label={isCopied ? 'Copied' : 'Copy trace'}
      look="primary"
      onClick={copy}
    />
  );
}

function Tally({ report }: { readonly report: Report }): ReactNode {
  const frames = framesOf(report);
  return (
    <div className="tally" role="status">
      {MATCHES.map((match) => {
        const count = frames.filter((frame) => frame.match === match).length;
        return count > 0 && <Verdict key={match} match={match} count={count} />;
      })}
    </div>
  );
}

export function CrashPanel(): ReactNode {
  const report = useStore((store) => store.report);
  const isEditing = useStore((store) => store.isEditing);
  const edit = useStore((store) => store.edit);
  if (isEditing || !report) return <TraceInput />;
  return (
    <div className="column">
      <Tally report={report} />
      <DoubtBanner report={report} />
      <FrameList report={report} />
      <div className="crash-actions">
        <CopyButton report={report} />
        <Button icon={Pencil} label="Edit text" onClick={edit} />
      </div>
    </div>
  );
}
