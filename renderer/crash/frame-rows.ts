import type { Frame, Trace } from '../../app/api/report';

export type TraceRow =
  | { readonly kind: 'frame'; readonly frame: Frame; readonly key: string }
  | {
      readonly kind: 'fold';
      readonly first: Frame;
      readonly count: number;
      readonly isOpen: boolean;
      readonly key: string;
    };

/** A trace's frames as rows. Consecutive library and runtime frames collapse into one row. */
export function rowsOf(
  { frames }: Trace,
  unfolded: ReadonlySet<Frame>,
  selected: Frame | null,
): TraceRow[] {
  const rows: TraceRow[] = [];
  for (let start = 0; start < frames.length; ) {
    let end = start + 1;
    while (frames[start]?.isLibrary && frames[end]?.isLibrary) end++;
    const run = frames.slice(start, end);
    const [first] = run;
    const isOpen =
      run.length === 1 || run.some((frame) => frame === selected || unfolded.has(frame));
    if (first && run.length > 1)
      rows.push({ kind: 'fold', first, count: run.length, isOpen, key: `fold ${start}` });
    if (isOpen)
      rows.push(
        ...run.map((frame, index): TraceRow => ({ kind: 'frame', frame, key: `${start + index}` })),
      );
    start = end;
  }
  return rows;
}
