import { bareName } from '../naming/function-name';
import { hasColumn } from '../report/frame-position';
import type { RawFrame, RawTrace } from '../report/raw-trace';
import { failedCallIn, isPlainError, type Quotation, quotationIn } from './quotation';

/** A frame, with what the rest of its trace says about the code at its position. */
export interface Clue {
  readonly frame: RawFrame;
  /** The innermost frame may stand at anything that throws. The others stand at calls, as does a failed call or a `new Error`. */
  readonly role: 'thrower' | 'caller' | 'component';
  readonly isInnermost: boolean;
  /** The printed name of its own function, and of the one that it called. */
  readonly ownName: string | null;
  readonly calleeName: string | null;
  /** For the innermost frame, the code that the message quotes. */
  readonly quotation: Quotation | null;
}

function clueOf(frame: RawFrame, index: number, { frames, message, relation }: RawTrace): Clue {
  const failedCall = index === 0 ? failedCallIn(message) : null;
  const role = index > 0 || failedCall !== null || isPlainError(message) ? 'caller' : 'thrower';
  return {
    frame,
    role: relation === 'component-stack' ? 'component' : role,
    isInnermost: index === 0,
    ownName: frame.isEval ? null : bareName(frame.function),
    calleeName: failedCall ?? bareName(frames[index - 1]?.function),
    quotation: index === 0 ? quotationIn(message) : null,
  };
}

/** The clues of the frames of some traces. A frame with no column, or a repeated one, adds nothing. */
export function cluesOf(traces: readonly RawTrace[]): Clue[] {
  const clues = new Map<string, Clue>();
  for (const trace of traces) {
    for (const [index, frame] of trace.frames.entries()) {
      const place = `${frame.file} ${frame.line} ${frame.column} ${frame.wasmOffset}`;
      if (hasColumn(frame) && !clues.has(place)) clues.set(place, clueOf(frame, index, trace));
    }
  }
  return [...clues.values()];
}
