import { Check, Copy, Pencil, Share, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Request } from '../../app/api/engine-api';
import type { CrashGroup } from '../../app/api/groups';
import { orNotify } from '../core/notice-store';
import { useReportStore } from '../core/report-store';
import { useCopy } from '../core/use-copy';
import { Button } from '../design/button';
import { useCrashStore } from './crash-store';
import { exportCrash } from './export/export-crash';
import { ExportDialog } from './export/export-dialog';
import { describeFilter } from './log/group-rows';
import { useLogStore } from './log/log-store';
import { editReport, reportRequest } from './submit-report';

type Subject = Request<'exportCrash'>['of'];

/** What the Crash tab is showing. */
function subjectOnScreen(rows: readonly CrashGroup[]): Subject {
  const { log, opened, table } = useLogStore.getState();
  if (!log) return reportRequest();
  if (opened) return { log: log.id, group: opened.group, occurrence: opened.occurrence.index };
  const filter = describeFilter(table);
  const only = filter === null ? undefined : { groups: rows.map(({ id }) => id), filter };
  return { log: log.id, group: null, only };
}

interface Props {
  /** The groups that a log's table shows. */
  readonly rows?: readonly CrashGroup[];
}

export function CrashActions({ rows = [] }: Props): ReactNode {
  const noun = useLogStore(({ log, opened }) => (log ? (opened ? 'group' : 'groups') : 'trace'));
  const isFiltered = useLogStore(({ table }) => describeFilter(table) !== null);
  const isSymbolicating = useReportStore((state) => state.isSymbolicating);
  const canEdit = useCrashStore((state) => state.reportText !== '');

  const [isCopied, copy] = useCopy();
  const [exported, setExported] = useState<Subject | null>(null);

  async function copyAsText(): Promise<void> {
    const text = orNotify(
      await exportCrash({
        of: subjectOnScreen(rows),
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
        onClick={() => setExported(subjectOnScreen(rows))}
      />
      <Button
        icon={canEdit ? Pencil : X}
        label={canEdit ? 'Edit text' : 'Close log'}
        onClick={editReport}
      />
      {noun === 'groups' && isFiltered && (
        <span className="quiet">A copy lists only the groups shown.</span>
      )}
      {exported && (
        <ExportDialog subject={exported} noun={noun} onClose={() => setExported(null)} />
      )}
    </div>
  );
}
