import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Report } from '../../app/api/report';
import { formatCount } from '../../app/base/wording/quantities';
import { offerFocus } from '../design/focus';
import { indexAfterKey } from '../design/list-keys';
import { useStore } from '../store';
import { rowsOf } from './frame-rows';
import { OtherText, TraceView } from './trace-view';

/** An AggregateError may hold thousands of traces. They are drawn this many at a time. */
const PAGE = 50;

export function FrameList({ report }: { readonly report: Report }): ReactNode {
  const selected = useStore((store) => store.selectedFrame);
  const list = useRef<HTMLFieldSetElement>(null);
  const [shown, setShown] = useState(PAGE);
  const traces = report.traces.slice(0, shown).map((trace, key) => ({ trace, key }));

  // Focus follows the selection, so that the arrow keys work straight after a paste.
  useEffect(() => {
    if (selected)
      offerFocus(list.current?.querySelector<HTMLElement>('.frame[aria-current="true"]'));
  }, [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target instanceof HTMLSelectElement) return;
    const { unfoldedFrames: unfolded, selectFrame, closeGroup } = useStore.getState();
    if (event.key === 'Escape' || event.key === 'ArrowLeft') closeGroup();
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
        <TraceView key={key} trace={trace} />
      ))}
      {report.traces.length > shown ? (
        <button type="button" className="frame-fold" onClick={() => setShown(shown + PAGE)}>
          Show more ({formatCount(report.traces.length - shown)} traces left)
        </button>
      ) : (
        <OtherText text={report.textAfter} />
      )}
    </fieldset>
  );
}
