import { detachedCopy } from '../../base/support/detached';
import type { TraceWithRelated } from '../../reports/crashes';
import type { RawTrace } from '../../reports/raw-trace';
import { FramePool } from '../../symbolicate/frame-pool';
import { poolTraces } from '../../symbolicate/pooled-traces';
import type { FoundTrace } from './find-traces';
import type { FrameSpan } from './locate-frames';

// Copying a parsed trace to another thread costs as much as parsing it. So each trace is sent once,
// and its repeats as a number. Traces are repeats if they must have the same frames in the answer.

const MAX_POOLED_FRAMES = 10_000;
/** Both ends forget the traces that were sent, once their JSON is this long. */
const MAX_SENT_LENGTH = 2 ** 21;
const NOT_LOCATED = -1;

/** The traces of one block. */
export interface PackedTraces {
  /** The numbering of traces starts again with this block. */
  readonly isReset: boolean;
  /** The JSON of each trace that was not sent before. */
  readonly added: readonly string[];
  /** For each trace: its number, its count of spans or `NOT_LOCATED`, and the spans' offsets. */
  readonly numbers: Int32Array;
}

function withoutOtherText({ message, frames, relation, release }: RawTrace): RawTrace {
  return { message, frames, relation, release };
}

function toJson({ trace, relatedTraces }: TraceWithRelated): string {
  return JSON.stringify({
    trace: withoutOtherText(trace),
    relatedTraces: relatedTraces.map(withoutOtherText),
  });
}

export class TracePacker {
  private readonly pool = new FramePool(MAX_POOLED_FRAMES);
  private readonly sent = new Map<string, number>();
  private sentLength = 0;

  constructor(private readonly maxSentLength = MAX_SENT_LENGTH) {}

  pack(found: readonly FoundTrace[]): PackedTraces {
    const isReset = this.sentLength > this.maxSentLength;
    if (isReset) {
      this.sent.clear();
      this.sentLength = 0;
    }
    const added: string[] = [];
    const numbers: number[] = [];
    for (const { printed, spans } of found) {
      numbers.push(this.numberOf(printed, added), spans?.length ?? NOT_LOCATED);
      for (const [start, end] of spans ?? []) numbers.push(start, end);
    }
    return { isReset, added, numbers: new Int32Array(numbers) };
  }

  private numberOf(printed: TraceWithRelated, added: string[]): number {
    const { key } = poolTraces(this.pool, printed);
    const known = this.sent.get(key);
    if (known !== undefined) return known;
    const json = toJson(printed);
    added.push(json);
    this.sentLength += json.length;
    this.sent.set(detachedCopy(key), this.sent.size);
    return this.sent.size - 1;
  }
}

/** Must be given everything that one `TracePacker` packed, in order. */
export class TraceUnpacker {
  private received: TraceWithRelated[] = [];

  unpack({ isReset, added, numbers }: PackedTraces): FoundTrace[] {
    if (isReset) this.received = [];
    for (const json of added) this.received.push(JSON.parse(json));
    const found: FoundTrace[] = [];
    let offset = 0;
    const next = (): number => numbers[offset++] ?? 0;
    while (offset < numbers.length) {
      const printed = this.received[next()];
      if (!printed) throw new Error('A block of packed traces is missing.');
      const count = next();
      const spans: FrameSpan[] = [];
      while (spans.length < count) spans.push([next(), next()]);
      found.push({ printed, spans: count === NOT_LOCATED ? null : spans });
    }
    return found;
  }
}
