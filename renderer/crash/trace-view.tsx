import { ChevronDown, ChevronRight, FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Explanation } from '../../app/api/explanation';
import { RELATIONS, reasonsToShow } from '../../app/api/present/frame-text';
import { plainVerdictOf } from '../../app/api/present/verdict-text';
import type { Frame, Trace } from '../../app/api/report';
import { plural } from '../../app/base/wording/quantities';
import { OwnershipRow } from '../core/ownership/ownership-row';
import { useReportStore } from '../core/report-store';
import { selectFrame } from '../core/selection/select-answer';
import { choosePaths } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import { BuildChoices } from './build-choices';
import { toggleFold, useCrashStore } from './crash-store';
import { FrameRow } from './frame-row';
import { rowsOf, type TraceRow } from './frame-rows';

const MAX_SUMMARY_LENGTH = 200;

/** Text in the report that is not part of any trace. */
export function OtherText({ text }: { readonly text: string | undefined }): ReactNode {
  if (!text?.trim()) return null;
  return (
    <details className="other-text">
      <summary className="clipped">{text.trimStart().slice(0, MAX_SUMMARY_LENGTH)}</summary>
      <pre className="code">{text}</pre>
    </details>
  );
}

interface FrameProps {
  readonly frame: Frame;
  readonly reasons: readonly string[];
}

function FrameItem({ frame, reasons }: FrameProps): ReactNode {
  const isSelected = useReportStore((state) => state.selectedFrame === frame);

  return (
    <li>
      <FrameRow
        frame={frame}
        isSelected={isSelected}
        reasons={reasons}
        onSelect={() => selectFrame(frame)}
      />
      {isSelected && <OwnershipRow frame={frame} />}
      {plainVerdictOf(frame) === 'not-found' && reasons.length > 0 && (
        <div className="frame-add-file">
          <Button icon={FilePlus} label="Add the file…" onClick={() => choosePaths('files')} />
        </div>
      )}
      {frame.raw.textAfter && <p className="frame-after code">{frame.raw.textAfter}</p>}
    </li>
  );
}

function FoldItem({
  row: { first, count, isOpen },
}: {
  readonly row: Extract<TraceRow, { kind: 'fold' }>;
}): ReactNode {
  return (
    <li>
      <button
        type="button"
        className="frame-fold"
        aria-expanded={isOpen}
        onClick={() => toggleFold(first)}
      >
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        {plural(count, 'library frame')}
      </button>
    </li>
  );
}

function ExplanationView({ title, text, advice }: Explanation): ReactNode {
  return (
    <div className="explanation">
      <h3>{title}</h3>
      <p>{text}</p>
      {advice && <p className="quiet">{advice}</p>}
    </div>
  );
}

interface TraceProps {
  readonly trace: Trace;
  readonly isExplained: boolean;
}

export function TraceView({ trace, isExplained }: TraceProps): ReactNode {
  const selected = useReportStore(({ selectedFrame: frame }) =>
    frame && trace.frames.includes(frame) ? frame : null,
  );
  const unfolded = useCrashStore((state) => state.unfoldedFrames);
  const { message, translatedMessage, relation } = trace;
  const reasons = reasonsToShow(trace);
  const rows = rowsOf(trace, unfolded, selected);
  return (
    <section className="trace">
      <OtherText text={trace.textBefore} />
      <header className="trace-head">
        {relation && <p className="trace-relation">{RELATIONS[relation]}</p>}
        {message && (
          <h2 className="trace-message code" title={message}>
            {translatedMessage ?? message}
          </h2>
        )}
        {translatedMessage && <p className="frame-raw code">as thrown: {message}</p>}
      </header>
      {trace.explanation && !isExplained && <ExplanationView {...trace.explanation} />}
      <OtherText text={trace.textBetween} />
      <BuildChoices choices={trace.builds} />
      <ol className="frames" aria-label="Frames">
        {rows.map((row) =>
          row.kind === 'fold' ? (
            <FoldItem key={row.key} row={row} />
          ) : (
            <FrameItem key={row.key} frame={row.frame} reasons={reasons.get(row.frame) ?? []} />
          ),
        )}
      </ol>
    </section>
  );
}
