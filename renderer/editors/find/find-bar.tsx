import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { FileSearchResult } from '../../../app/api/code';
import { formatCount } from '../../../app/base/wording/quantities';
import type { Pane, Side } from '../../core/selection/selection-store';
import { Button } from '../../design/button';
import { QueryField } from '../../design/query-field';
import type { CodeView } from '../monaco/code-view';
import { openFind, useFindStore } from './find-store';
import { useFind } from './use-find';
import './find-bar.css';

interface Props {
  readonly side: Side;
  readonly view: CodeView;
  readonly pane: Pane;
}

function describeCount({ index, count, isCapped }: FileSearchResult): string {
  if (count === 0) return 'No matches';
  return `${formatCount(index + 1)} of ${formatCount(count)}${isCapped ? '+' : ''}`;
}

/** Searches the editor's whole file, including the parts that are not loaded. */
export function FindBar({ side, view, pane }: Props): ReactNode {
  const request = useFindStore((state) => state.findRequest);
  const { query, setQuery, findings, step } = useFind(view, side, pane);
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (!request) return;
    const text = view.selectedText();
    if (text !== '') setQuery((before) => ({ ...before, text }));
    field.current?.focus();
    field.current?.select();
  }, [request, view, setQuery]);

  function close(): void {
    openFind(null);
    view.focus();
  }

  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    if (key === 'Enter') step(shiftKey ? -1 : 1);
  }

  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent): void => {
      const isInPane = field.current?.closest('.code-pane')?.contains(document.activeElement);
      if (event.key === 'Escape' && isInPane) close();
      if (event.key !== 'F3') return;
      event.preventDefault();
      step(event.shiftKey ? -1 : 1);
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  });

  const hasMatches = findings?.ok === true && findings.value.count > 0;
  return (
    <search className="find-bar" aria-label={`Find in the ${side} code`}>
      <QueryField
        ref={field}
        label="Find"
        value={query}
        isInvalid={findings?.ok === false}
        onChange={setQuery}
        onKeyDown={onKeyDown}
      />
      <output className="find-count quiet">{findings?.ok && describeCount(findings.value)}</output>
      <Button
        icon={ArrowUp}
        label="Previous match"
        shortcut="Shift+Enter"
        look="icon"
        disabled={!hasMatches}
        onClick={() => step(-1)}
      />
      <Button
        icon={ArrowDown}
        label="Next match"
        shortcut="Enter"
        look="icon"
        disabled={!hasMatches}
        onClick={() => step(1)}
      />
      <Button icon={X} label="Close find" shortcut="Esc" look="icon" onClick={close} />
      {findings?.ok === false && (
        <p className="find-error" role="alert">
          {findings.error.text}
        </p>
      )}
    </search>
  );
}
