import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Explanation } from '../../app/api/explanation';
import type { Report } from '../../app/api/report';
import { formatCount } from '../../app/base/wording/quantities';
import { useReportStore } from '../core/report-store';
import { selectFrame } from '../core/selection/select-answer';
import { focusUnlessBusy } from '../design/focus';
import { indexAfterKey } from '../design/list-keys';
import { useCrashStore } from './crash-store';
import { rowsOf } from './frame-rows';
import { closeGroup } from './log/log-store';
import { OtherText, TraceView } from './trace-view';

/** An AggregateError can hold thousands of traces, so they are rendered a page at a time. */
const TRACES_PER_PAGE = 50;
const SELECTED_FRAME = '.frame[aria-current="true"]';

/** Shows the message above the frame too, where there is room for both. */
function revealSelectedFrame(list: HTMLElement): void {
  const frame = list.querySelector(SELECTED_FRAME);
  if (!frame) return;
  const bottom = frame.getBoundingClientRect().bottom - list.getBoundingClientRect().top;
  if (bottom + list.scrollTop <= list.clientHeight) list.scrollTop = 0;
  else frame.scrollIntoView({ block: 'nearest' });
}

interface Props {
  readonly report: Report;
  /** The explanation that the answer above the list already gives. */
  readonly explained: Explanation | null;
}

export function FrameList({ report, explained }: Props): ReactNode {
  const selected = useReportStore((state) => state.selectedFrame);
  const list = useRef<HTMLFieldSetElement>(null);
  const [shown, setShown] = useState(TRACES_PER_PAGE);
  const traces = report.traces.slice(0, shown).map((trace, key) => ({ trace, key }));

  // Focus follows the selection, so that the arrow keys work straight after a paste.
  useEffect(() => {
    if (selected) focusUnlessBusy(list.current?.querySelector<HTMLElement>(SELECTED_FRAME));
  }, [selected]);

  // The list shrinks when History opens or the answer grows, which must not hide the selection.
  useEffect(() => {
    const observer = new ResizeObserver(() => list.current && revealSelectedFrame(list.current));
    if (list.current) observer.observe(list.current);
    return () => observer.disconnect();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target instanceof HTMLSelectElement) return;
    const { unfoldedFrames: unfolded } = useCrashStore.getState();
    if (event.key === 'ArrowLeft') closeGroup();
    const rows = traces.flatMap(({ trace }) => rowsOf(trace, unfolded, selected));
    const frames = rows.flatMap((row) => (row.kind === 'frame' ? row.frame : []));
    const index = indexAfterKey(event.key, selected ? frames.indexOf(selected) : -1, frames.length);
    if (index === undefined) return;
    event.preventDefault();
    if (frames[index]) selectFrame(frames[index]);
  };

  return (
    <fieldset ref={list} className="scrolling" aria-label="Stack traces" onKeyDown={onKeyDown}>
      {traces.map(({ trace, key }) => (
        <TraceView key={key} trace={trace} isExplained={trace.explanation === explained} />
      ))}
      {report.traces.length > shown ? (
        <button
          type="button"
          className="frame-fold"
          onClick={() => setShown(shown + TRACES_PER_PAGE)}
        >
          Show more ({formatCount(report.traces.length - shown)} traces left)
        </button>
      ) : (
        <OtherText text={report.textAfter} />
      )}
    </fieldset>
  );
}
