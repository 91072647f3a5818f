import { ChevronDown, ChevronRight, FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { RELATIONS, reasonsToShow } from '../../app/api/present/frame-text';
import type { Frame, Trace } from '../../app/api/report';
import { plural } from '../../app/base/wording/quantities';
import { Button } from '../design/button';
import { useStore } from '../store';
import { BuildChoices } from './build-choices';
import { FrameRow } from './frame-row';
import { type Row, rowsOf } from './frame-rows';

/** Text of the report that is no part of a trace. */
export function OtherText({ text }: { readonly text: string | undefined }): ReactNode {
  if (!text?.trim()) return null;
  return (
    <details className="other-text">
      <summary className="clipped">{text.trimStart().slice(0, 200)}</summary>
      <pre className="code">{text}</pre>
    </details>
  );
}

interface FrameProps {
  readonly frame: Frame;
  readonly reasons: readonly string[];
}

function FrameItem({ frame, reasons }: FrameProps): ReactNode {
  const isSelected = useStore((store) => store.selectedFrame === frame);
  const selectFrame = useStore((store) => store.selectFrame);
  const choosePaths = useStore((store) => store.choosePaths);

  return (
    <li>
      <FrameRow
        frame={frame}
        isSelected={isSelected}
        reasons={reasons}
        onSelect={() => selectFrame(frame)}
      />
      {frame.match === 'unresolved' && reasons.length > 0 && (
        <div className="frame-supply">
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
  readonly row: Extract<Row, { kind: 'fold' }>;
}): ReactNode {
  const toggleFold = useStore((store) => store.toggleFold);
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

export function TraceView({ trace }: { readonly trace: Trace }): ReactNode {
  const selected = useStore(({ selectedFrame: frame }) =>
    frame && trace.frames.includes(frame) ? frame : null,
  );
  const unfolded = useStore((store) => store.unfoldedFrames);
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
