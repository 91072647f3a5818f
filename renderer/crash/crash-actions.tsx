import { Check, Copy, Pencil, Share, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Request } from '../../app/api/engine-api';
import { Button } from '../design/button';
import { host } from '../host';
import { useStore } from '../store';
import { ExportDialog } from './export/export-dialog';
import { useCopy } from './export/use-copy';

type Subject = Request<'exportCrash'>['of'];

/** What the Crash tab is showing. */
function subjectOnScreen(): Subject {
  const { log, selectedGroup: group, isGroupOpen, reportRequest } = useStore.getState();
  return log ? { log: log.id, group: isGroupOpen && group ? group.id : null } : reportRequest();
}

export function CrashActions(): ReactNode {
  const noun = useStore(({ log, isGroupOpen }) =>
    log ? (isGroupOpen ? 'group' : 'groups') : 'trace',
  );
  const isSymbolicating = useStore((store) => store.isSymbolicating);
  const canEdit = useStore((store) => store.reportText !== '');
  const edit = useStore((store) => store.editReport);
  const orNotify = useStore((store) => store.orNotify);
  const [isCopied, copy] = useCopy();
  const [exported, setExported] = useState<Subject | null>(null);

  async function copyAsText(): Promise<void> {
    const text = orNotify(
      await host.call('exportCrash', { of: subjectOnScreen(), format: 'v8', withSnippets: false }),
    );
    if (text !== undefined) await copy(text);
  }

  return (
    <div className="crash-actions">
      <Button
        icon={isCopied ? Check : Copy}
        label={isCopied ? 'Copied' : `Copy ${noun}`}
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
        onClick={edit}
      />
      {exported && (
        <ExportDialog subject={exported} noun={noun} onClose={() => setExported(null)} />
      )}
    </div>
  );
}
