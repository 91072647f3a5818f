import { Check, Copy, Pencil, Share, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Request } from '../../app/api/engine-api';
import { orNotify } from '../core/notice-store';
import { useReportStore } from '../core/report-store';
import { useCopy } from '../core/use-copy';
import { Button } from '../design/button';
import { useCrashStore } from './crash-store';
import { exportCrash } from './export/export-crash';
import { ExportDialog } from './export/export-dialog';
import { useLogStore } from './log/log-store';
import { editReport, reportRequest } from './submit-report';

type Subject = Request<'exportCrash'>['of'];

/** What the Crash tab is showing. */
function subjectOnScreen(): Subject {
  const { log, opened } = useLogStore.getState();
  if (!log) return reportRequest();
  return { log: log.id, group: opened?.group ?? null, occurrence: opened?.occurrence.index };
}

export function CrashActions(): ReactNode {
  const noun = useLogStore(({ log, opened }) => (log ? (opened ? 'group' : 'groups') : 'trace'));
  const isSymbolicating = useReportStore((state) => state.isSymbolicating);
  const canEdit = useCrashStore((state) => state.reportText !== '');

  const [isCopied, copy] = useCopy();
  const [exported, setExported] = useState<Subject | null>(null);

  async function copyAsText(): Promise<void> {
    const text = orNotify(
      await exportCrash({
        of: subjectOnScreen(),
        format: 'ticket',
        withSnippets: false,
      }),
    );
    if (text !== undefined) await copy(text);
  }

  return (
    <div className="crash-actions">
      <Button
        icon={isCopied ? Check : Copy}
        label={isCopied ? 'Copied' : 'Copy for ticket'}
        look="primary"
        disabled={isSymbolicating}
        onClick={copyAsText}
      />
      <Button
        icon={Share}
        label="Export…"
        disabled={isSymbolicating}
        onClick={() => setExported(subjectOnScreen())}
      />
      <Button
        icon={canEdit ? Pencil : X}
        label={canEdit ? 'Edit text' : 'Close log'}
        onClick={editReport}
      />
      {exported && (
        <ExportDialog subject={exported} noun={noun} onClose={() => setExported(null)} />
      )}
    </div>
  );
}
