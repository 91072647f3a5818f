import type { ReactNode } from 'react';
import type { EditorView } from '../../app/api/persistence-api';

interface Props {
  readonly value: EditorView;
  readonly onChange: (value: EditorView) => void;
}

export function EditorSettings({ value, onChange }: Props): ReactNode {
  const { editor, command, presets } = value;
  const detected = presets.find(({ isInstalled }) => isInstalled)?.title ?? 'none found';
  return (
    <>
      <div className="settings-row">
        <select
          className="field"
          aria-label="Editor"
          value={editor}
          onChange={({ target }) =>
            onChange({ ...value, editor: target.value as EditorView['editor'] })
          }
        >
          <option value="auto">Automatic ({detected})</option>
          {presets.map(({ id, title, isInstalled }) => (
            <option key={id} value={id}>
              {isInstalled ? title : `${title} (not found)`}
            </option>
          ))}
          <option value="custom">Custom command</option>
        </select>
        {editor === 'custom' && (
          <input
            className="field code spacer"
            aria-label="Command"
            placeholder="emacsclient -n +{line}:{column} {file}"
            spellCheck={false}
            value={command}
            onChange={({ target }) => onChange({ ...value, command: target.value })}
          />
        )}
      </div>
      <p className="quiet">
        {editor === 'custom'
          ? '{file}, {line} and {column} are filled in. It runs without a shell, once you have confirmed it.'
          : 'Opens the selected line, when its file is on disk.'}
      </p>
    </>
  );
}
