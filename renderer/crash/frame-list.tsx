import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import type { Frame, Report, Trace } from '../../app/api/report';
import { useStore } from '../store';
import { framesOf } from './crash-slice';
import { FrameRow } from './frame-row';

function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    Home: 0,
    End: count - 1,
  };
  return moves[key];
}

function hasOwnReasons(frame: Frame, above: Frame | undefined): boolean {
  if (frame.reasons[0]?.code === 'native') return false;
  return JSON.stringify(frame.reasons) !== JSON.stringify(above?.reasons);
}

function TraceFrames({ trace }: { readonly trace: Trace }): ReactNode {
  const selected = useStore((store) => store.frame);
  const selectFrame = useStore((store) => store.selectFrame);
  const rows = trace.frames.map((frame, index) => ({
    frame,
    key: index,
    above: trace.frames[index - 1],
  }));
  return (
    <section className="trace">
      {trace.message && (
        <h2 className="trace-message code" title={trace.message}>
          {trace.message}
        </h2>
      )}
      <div role="listbox" aria-label="Frames">
        {rows.map(({ frame, key, above }) => (
          <FrameRow
            key={key}
            frame={frame}
            isSelected={frame === selected}
            showsReasons={hasOwnReasons(frame, above)}
            onSelect={() => selectFrame(frame)}
          />
        ))}
      </div>
    </section>
  );
}

export function FrameList({ report }: { readonly report: Report }): ReactNode {
  const selected = useStore((store) => store.frame);
  const selectFrame = useStore((store) => store.selectFrame);
  const list = useRef<HTMLFieldSetElement>(null);

  // Focus follows the selection, so that the arrow keys work straight after a paste.
  useEffect(() => {
    const isOnTabs = document.activeElement?.role === 'tab';
    if (selected && !isOnTabs)
      list.current?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  }, [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const frames = framesOf(report);
    const index = indexAfterKey(event.key, selected ? frames.indexOf(selected) : -1, frames.length);
    if (index === undefined) return;
    event.preventDefault();
    if (frames[index]) selectFrame(frames[index]);
  };

  const traces = report.traces.map((trace, key) => ({ trace, key }));
  return (
    <fieldset
      ref={list}
      className="scrolling traces"
      aria-label="Stack traces"
      onKeyDown={onKeyDown}
    >
      {traces.map(({ trace, key }) => (
        <TraceFrames key={key} trace={trace} />
      ))}
    </fieldset>
  );
}
