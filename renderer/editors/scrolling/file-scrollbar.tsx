import { type ReactNode, useRef, useState } from 'react';
import type { Excerpt } from '../../../app/api/code';
import type { Side } from '../../core/selection/selection-store';
import type { CodeView } from '../monaco/code-view';
import { useViewChanges } from '../use-view-changes';
import { scrollThrough } from './jump';
import './file-scrollbar.css';

const STEPS = 1000;

interface Props {
  readonly side: Side;
  readonly view: CodeView;
  readonly excerpt: Excerpt;
}

function scrolledFraction(view: CodeView, { extent }: Excerpt): number {
  const { above, below } = view.viewport.scrolled();
  const inExcerpt = above / Math.max(above + below, 1);
  return (extent.from + inExcerpt * (extent.to - extent.from)) / extent.length;
}

/** A scrollbar for the whole file, used when the editor has only an excerpt of it. */
export function FileScrollbar({ side, view, excerpt }: Props): ReactNode {
  useViewChanges(view);
  // During a drag the thumb follows the pointer, and not the text that has loaded so far.
  const [draggedStep, setDraggedStep] = useState<number | null>(null);
  const wanted = useRef<number | null>(null);

  async function moveTo(step: number): Promise<void> {
    const isLoading = wanted.current !== null;
    wanted.current = step;
    setDraggedStep(step);
    if (isLoading) return;
    for (let reached: number | null = null; reached !== wanted.current; ) {
      reached = wanted.current;
      await scrollThrough(view, side, reached / STEPS);
    }
    wanted.current = null;
  }

  const step = draggedStep ?? Math.round(scrolledFraction(view, excerpt) * STEPS);
  return (
    <input
      type="range"
      className="file-scrollbar"
      aria-label={`Place in the ${side} file`}
      aria-orientation="vertical"
      aria-valuetext={`${Math.round((step / STEPS) * 100)}%`}
      max={STEPS}
      value={step}
      onChange={(event) => moveTo(event.target.valueAsNumber)}
      onPointerLeave={({ buttons }) => buttons === 0 && setDraggedStep(null)}
      onLostPointerCapture={() => setDraggedStep(null)}
      onBlur={() => setDraggedStep(null)}
    />
  );
}
