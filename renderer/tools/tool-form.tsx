import { Check, FolderOutput, Replace, Save } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { TOOLS, type ToolName } from '../../app/api/tool-list';
import { Button } from '../design/button';
import { Dialog } from '../design/dialog';
import { ToolInputs } from './tool-inputs';
import { ToolOutcome } from './tool-outcome';
import { type AskTool, useTool } from './use-tool';

interface Props {
  readonly tool: ToolName;
  readonly ask: AskTool;
  readonly onClose: () => void;
}

const ACTIONS = {
  file: { icon: Save, label: 'Save as…' },
  folder: { icon: FolderOutput, label: 'Write to folder…' },
  inPlace: { icon: Replace, label: 'Replace…' },
};

export function ToolForm({ tool, ask, onClose }: Props): ReactNode {
  const { title, purpose, writes, worksInPlace } = TOOLS[tool];
  const { rows, progress, missing, setRows, choose, run } = useTool(tool, ask);
  const [inPlace, setInPlace] = useState(false);
  const frame = {
    title,
    description: `${purpose.charAt(0).toUpperCase()}${purpose.slice(1)}.`,
    onClose,
  };

  if (progress.kind === 'done') {
    // A new dialog, so that the focus moves into it.
    return (
      <Dialog
        key="done"
        {...frame}
        actions={<Button icon={Check} label="Done" look="primary" onClick={onClose} />}
      >
        <div className="tool">
          <ToolOutcome {...progress.result} />
        </div>
      </Dialog>
    );
  }
  const isRunning = progress.kind === 'running';
  const actions = (
    <>
      <span className="tool-hint quiet" role="status">
        {isRunning ? 'Working…' : missing}
      </span>
      <Button
        {...ACTIONS[inPlace ? 'inPlace' : writes]}
        look="primary"
        disabled={missing !== null}
        onClick={() => isRunning || run(inPlace)}
      />
    </>
  );
  return (
    // The dialog cannot be closed during a run, so that the user sees the result.
    <Dialog {...frame} onClose={() => isRunning || onClose()} actions={actions}>
      <fieldset className="tool" disabled={isRunning}>
        <ToolInputs tool={tool} rows={rows} onChange={setRows} onChoose={choose} />
        {worksInPlace && (
          <label className="tool-check">
            <input
              type="checkbox"
              checked={inPlace}
              onChange={({ target }) => setInPlace(target.checked)}
            />
            Work in place, replacing the {tool === 'add-debug-id' ? 'bundle and its map' : 'map'}
          </label>
        )}
        {progress.kind === 'failed' && (
          <p className="tool-failure" role="alert">
            {progress.reason.text}
          </p>
        )}
      </fieldset>
    </Dialog>
  );
}
