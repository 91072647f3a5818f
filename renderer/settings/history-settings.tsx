import { Trash2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { refreshSavedHistory } from '../core/saved-history-store';
import { Button } from '../design/button';
import { host } from '../host';

interface Props {
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function HistorySettings({ isOn, onChange }: Props): ReactNode {
  const [step, setStep] = useState<'idle' | 'asking' | 'cleared' | 'failed'>('idle');
  const [failure, setFailure] = useState<string | null>(null);
  const isAsking = step === 'asking';

  async function clear(): Promise<void> {
    const cleared = await host.memory('clearHistory', {});
    setFailure(cleared.ok ? null : cleared.error.text);
    setStep(cleared.ok ? 'cleared' : 'failed');
    await refreshSavedHistory();
  }

  return (
    <>
      <div className="settings-row">
        <label className="settings-check">
          <input
            type="checkbox"
            checked={isOn}
            onChange={({ target }) => onChange(target.checked)}
          />
          Keep reports and workspaces
        </label>
        <span className="spacer" />
        {isAsking && <Button icon={Trash2} label="Delete it all" look="primary" onClick={clear} />}
        <Button
          icon={isAsking ? X : Trash2}
          label={isAsking ? 'Keep it' : 'Clear history…'}
          onClick={() => setStep(isAsking ? 'idle' : 'asking')}
        />
      </div>
      <p className="quiet" role="status">
        {step === 'idle' &&
          'They stay on this machine. Turning this off does not delete those that are kept.'}
        {isAsking &&
          'This deletes every kept report and recent workspace, and when each bug was seen. It cannot be undone. Notes on bugs stay.'}
        {step === 'cleared' && 'The history was cleared.'}
        {step === 'failed' && `The history was not cleared. ${failure}`}
      </p>
    </>
  );
}
