import { FilePlus, FileText, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PersistenceRequest } from '../../app/api/persistence-api';
import { refreshKnownBugs, useKnownBugsStore } from '../core/known-bugs/known-bugs-store';
import { Button } from '../design/button';
import { host } from '../host';

/** Like clearing the history, a choice applies at once, since it has a dialog of its own. */
export function KnownBugsSettings({ canChoose }: { readonly canChoose: boolean }): ReactNode {
  const { file, problem } = useKnownBugsStore((state) => state.view);
  const [refusal, setRefusal] = useState<string | null>(null);

  async function choose(choice: PersistenceRequest<'chooseKnownBugs'>['file']): Promise<void> {
    const chosen = await host.memory('chooseKnownBugs', { file: choice });
    setRefusal(chosen.ok || chosen.error.code === 'cancelled' ? null : chosen.error.text);
    await refreshKnownBugs();
  }

  return (
    <>
      <div className="settings-row">
        <p className="settings-path spacer">{file ?? 'Notes on bugs stay on this machine.'}</p>
        {canChoose && !file && (
          <Button icon={FilePlus} label="New file…" onClick={() => choose('new')} />
        )}
        {canChoose && file && (
          <Button icon={X} label="Stop using it" onClick={() => choose('none')} />
        )}
        {canChoose && (
          <Button icon={FileText} label="Choose file…" onClick={() => choose('existing')} />
        )}
      </div>
      <p className="quiet">
        {file && 'Notes, tickets and states are saved in this file. Commit it to share them.'}
        {!file && canChoose && 'To share them, keep them in a file that your team commits.'}
        {!file && !canChoose && 'To share them, start “mapscope serve” with --known-bugs FILE.'}
      </p>
      {(refusal ?? problem) && (
        <p className="settings-error" role="alert">
          {refusal ?? problem?.text}
        </p>
      )}
    </>
  );
}
