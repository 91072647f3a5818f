import { Check, Copy, Download } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Request } from '../../../app/api/engine-api';
import { EXPORT_FORMATS, type ExportFormat } from '../../../app/api/export';
import { orNotify } from '../../core/notice-store';
import { useCopy } from '../../core/use-copy';
import { useHasSeveralReleases } from '../../core/workspace/use-release-names';
import { Button } from '../../design/button';
import { Dialog } from '../../design/dialog';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';
import { useCrashStore } from '../crash-store';
import { exportCrash } from './export-crash';
import './export-dialog.css';

interface Props {
  readonly subject: Request<'exportCrash'>['of'];
  /** `trace`, `group` or `groups`. */
  readonly noun: string;
  readonly onClose: () => void;
}

const FORMATS: Record<ExportFormat, { readonly title: string; readonly extension: string }> = {
  ticket: { title: 'Ticket', extension: 'txt' },
  v8: { title: 'Stack trace', extension: 'txt' },
  markdown: { title: 'Markdown', extension: 'md' },
  json: { title: 'JSON', extension: 'json' },
  csv: { title: 'CSV', extension: 'csv' },
};
const SHOW_CHANGES: readonly ExportFormat[] = ['ticket', 'markdown', 'json'];
const MAX_PREVIEW_LENGTH = 20_000;
/** Without it, Excel reads a file in the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function ExportDialog({ subject, noun, onClose }: Props): ReactNode {
  const [format, setFormat] = useState<ExportFormat>('markdown');
  const [withSnippets, setWithSnippets] = useState(false);
  const [withChanges, setWithChanges] = useState(false);
  const canCompare = useHasSeveralReleases() && 'text' in subject && SHOW_CHANGES.includes(format);
  const changes = useMemo(
    () =>
      withChanges && canCompare ? { since: useCrashStore.getState().comparedRelease } : undefined,
    [withChanges, canCompare],
  );
  const [isCopied, copy] = useCopy();
  const reply = useReply(
    useCallback(
      () => exportCrash({ of: subject, format, withSnippets, changes }),
      [subject, format, withSnippets, changes],
    ),
  );
  const text = reply?.ok ? reply.value : null;

  async function save(content: string): Promise<void> {
    const name = `${noun}.${FORMATS[format].extension}`;
    const saved = await host.saveText(
      name,
      `${format === 'csv' ? BYTE_ORDER_MARK : ''}${content}\n`,
    );
    if (orNotify(saved) !== undefined) onClose();
  }

  const preview =
    text && text.length > MAX_PREVIEW_LENGTH ? `${text.slice(0, MAX_PREVIEW_LENGTH)}\n…` : text;
  return (
    <Dialog
      title={`Export the ${noun}`}
      description="A doubtful frame stays marked in every format."
      onClose={onClose}
      actions={
        <>
          <Button
            icon={Download}
            label="Save…"
            disabled={text === null}
            onClick={() => text && save(text)}
          />
          <Button
            icon={isCopied ? Check : Copy}
            label={isCopied ? 'Copied' : 'Copy'}
            look="primary"
            disabled={text === null}
            onClick={() => text && copy(text)}
          />
        </>
      }
    >
      <div className="export-options">
        <fieldset aria-label="Format">
          {EXPORT_FORMATS.map((each) => (
            <label key={each}>
              <input
                type="radio"
                name="format"
                checked={each === format}
                onChange={() => setFormat(each)}
              />
              {FORMATS[each].title}
            </label>
          ))}
        </fieldset>
        <label>
          <input
            type="checkbox"
            checked={withSnippets}
            onChange={() => setWithSnippets(!withSnippets)}
          />
          With lines of source
        </label>
        {canCompare && (
          <label>
            <input
              type="checkbox"
              checked={withChanges}
              onChange={() => setWithChanges(!withChanges)}
            />
            With what changed
          </label>
        )}
      </div>
      <textarea
        className="export-preview field code"
        aria-label="Preview"
        readOnly
        wrap="off"
        value={preview ?? (reply?.ok === false ? reply.error.text : 'Working…')}
      />
    </Dialog>
  );
}
