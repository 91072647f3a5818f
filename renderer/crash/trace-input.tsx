import { FileText, ScanSearch } from 'lucide-react';
import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { MODIFIER } from '../core/commands/platform';
import { useReportStore } from '../core/report-store';
import { Button } from '../design/button';
import { setReportText, useCrashStore } from './crash-store';
import { OPEN_LOG } from './log/log-commands';
import { submitText, submitTyped } from './submit-report';

const PLACEHOLDER = `Paste a whole log, or a stack trace such as

TypeError: t.price is undefined
    at N (app.min.js:1:913)
    at g (app.min.js:1:944)`;

export function TraceInput(): ReactNode {
  const text = useCrashStore((state) => state.reportText);
  const reportProblem = useCrashStore((state) => state.reportProblem);
  const isSymbolicating = useReportStore((state) => state.isSymbolicating);
  const canSubmit = !isSymbolicating && text.trim() !== '';

  // A paste that replaces everything is a new report. Any other is an edit.
  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const pasted = event.clipboardData.getData('text/plain');
    if (selectionEnd - selectionStart < value.length || pasted.trim() === '') return;
    event.preventDefault();
    submitText(pasted);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey) && canSubmit) submitTyped(text);
  };

  return (
    <div className="column">
      <textarea
        className="trace-input code"
        aria-label="Stack trace"
        placeholder={PLACEHOLDER}
        spellCheck={false}
        wrap="off"
        value={text}
        onChange={(event) => setReportText(event.target.value)}
        onPaste={onPaste}
        onKeyDown={onKeyDown}
      />
      {reportProblem && (
        <p className="trace-error" role="alert">
          {reportProblem}
        </p>
      )}
      <div className="crash-actions">
        <Button
          icon={ScanSearch}
          label={isSymbolicating ? 'Working…' : 'Find the source'}
          look="primary"
          disabled={!canSubmit}
          onClick={() => submitTyped(text)}
        />
        <span className="quiet">{MODIFIER}Enter</span>
        <span className="spacer" />
        <Button icon={FileText} label="Open log…" onClick={OPEN_LOG.run} />
      </div>
    </div>
  );
}
