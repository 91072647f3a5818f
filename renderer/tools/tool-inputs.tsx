import { FileCode, FolderOpen, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ToolName } from '../../app/api/tool-list';
import { Button } from '../design/button';
import { ToolPath } from './tool-path';
import type { ToolInputRow } from './use-tool';

interface Props {
  readonly tool: ToolName;
  readonly rows: readonly ToolInputRow[];
  readonly onChange: (rows: readonly ToolInputRow[]) => void;
  readonly onChoose: () => void;
}

export function ToolInputs({ tool, rows, onChange, onChoose }: Props): ReactNode {
  const numberField = (row: ToolInputRow, field: 'line' | 'column', label: string): ReactNode => (
    <label className="tool-number">
      {label}
      <input
        className="field"
        inputMode="numeric"
        value={row[field]}
        onChange={({ target }) =>
          onChange(rows.map((each) => (each === row ? { ...row, [field]: target.value } : each)))
        }
      />
    </label>
  );

  if (tool === 'join') {
    return (
      <>
        {rows.map((row) => (
          <fieldset key={row.handle} className="tool-row tool-file" aria-label={row.path}>
            <FileCode />
            <ToolPath path={row.path} />
            {numberField(row, 'line', 'At line')}
            {numberField(row, 'column', 'column')}
            <Button
              icon={Trash2}
              label="Remove"
              look="icon"
              onClick={() => onChange(rows.filter((each) => each !== row))}
            />
          </fieldset>
        ))}
        <div className="tool-row">
          <Button icon={Plus} label="Add bundles or maps…" onClick={onChoose} />
        </div>
      </>
    );
  }
  const [row] = rows;
  return (
    <>
      <div className="tool-row tool-file">
        <FileCode />
        {row ? <ToolPath path={row.path} /> : <span className="tool-path quiet">No file yet</span>}
        <Button icon={FolderOpen} label="Choose…" onClick={onChoose} />
      </div>
      {tool === 'shift' && row && (
        <div className="tool-row">
          {numberField(row, 'line', 'Lines in front')}
          {numberField(row, 'column', 'Columns in front of the first line')}
        </div>
      )}
    </>
  );
}
