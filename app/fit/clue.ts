import { bareName } from '../naming/function-name';
import { hasColumn } from '../report/frame-position';
import type { RawFrame, RawTrace } from '../report/raw-trace';
import { type Quotation, quotationIn } from './quotation';

/** A frame, with what the rest of its trace says about the code at its position. */
export interface Clue {
  readonly frame: RawFrame;
  /** The innermost frame may stand at anything that throws. The others stand at calls. */
  readonly role: 'thrower' | 'caller' | 'component';
  /** The printed name of its own function, and of the one that it called. */
  readonly ownName: string | null;
  readonly calleeName: string | null;
  /** For the innermost frame, the code that the message quotes. */
  readonly quotation: Quotation | null;
}

/** The clues of a trace's frames. A frame with no column, or a repeated one, adds nothing. */
export function cluesOf({ frames, message, relation }: RawTrace): Map<RawFrame, Clue> {
  const clues = new Map<RawFrame, Clue>();
  const seen = new Set<string>();

  for (const [index, frame] of frames.entries()) {
    const place = `${frame.file} ${frame.line} ${frame.column} ${frame.wasmOffset}`;
    if (!hasColumn(frame) || seen.has(place)) continue;
    seen.add(place);
    clues.set(frame, {
      frame,
      role: relation === 'component-stack' ? 'component' : index === 0 ? 'thrower' : 'caller',
      ownName: frame.isEval ? null : bareName(frame.function),
      calleeName: bareName(frames[index - 1]?.function),
      quotation: index === 0 ? quotationIn(message) : null,
    });
  }
  return clues;
}
