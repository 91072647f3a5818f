import { detachedCopy } from '../../base/support/detached';
import type { TraceWithRelated } from '../../reports/crashes';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';
import { FramePool } from '../../symbolicate/frame-pool';
import { type PooledTrace, poolTraces } from '../../symbolicate/pooled-traces';
import type { FoundTrace } from './find-traces';
import type { FrameSpan } from './locate-frames';

// Copying a parsed trace to another thread costs as much as parsing it. So each frame and each
// trace is sent once, and its repeats as a number. Traces are repeats if they must have the same
// frames in the answer.

const MAX_POOLED_FRAMES = 10_000;
/** Both ends forget what was sent, once its JSON is this long. */
const MAX_SENT_LENGTH = 2 ** 21;
const NOT_LOCATED = -1;

/** The traces of one block. */
export interface PackedTraces {
  /** Both ends forget the earlier blocks. */
  readonly isReset: boolean;
  /** The JSON of `Additions`. */
  readonly added: string;
  /** For each trace: its number, its count of spans or `NOT_LOCATED`, and the spans' offsets. */
  readonly numbers: Int32Array;
}

interface PackedTrace extends Pick<RawTrace, 'message' | 'relation' | 'release'> {
  readonly frameIds: readonly number[];
}

/** What a block has that was not sent before. */
interface Additions {
  readonly frames: Array<[id: number, frame: RawFrame]>;
  readonly traces: Array<[own: PackedTrace, ...related: PackedTrace[]]>;
}

export class TracePacker {
  private readonly pool = new FramePool(MAX_POOLED_FRAMES);
  private readonly sentFrames = new Set<number>();
  private readonly sentTraces = new Map<string, number>();
  private sentLength = 0;

  constructor(private readonly maxSentLength = MAX_SENT_LENGTH) {}

  pack(found: readonly FoundTrace[]): PackedTraces {
    const isReset = this.sentLength > this.maxSentLength;
    if (isReset) {
      this.sentFrames.clear();
      this.sentTraces.clear();
      this.sentLength = 0;
    }
    const additions: Additions = { frames: [], traces: [] };
    const length = found.reduce((sum, { spans }) => sum + 2 + 2 * (spans?.length ?? 0), 0);
    const numbers = new Int32Array(length);
    let offset = 0;
    for (const { printed, spans } of found) {
      numbers[offset++] = this.numberOf(printed, additions);
      numbers[offset++] = spans?.length ?? NOT_LOCATED;
      for (const span of spans ?? []) {
        numbers[offset++] = span[0];
        numbers[offset++] = span[1];
      }
    }
    const added = JSON.stringify(additions);
    if (additions.traces.length > 0) this.sentLength += added.length;
    return { isReset, added, numbers };
  }

  private numberOf(printed: TraceWithRelated, additions: Additions): number {
    const { key, own, related } = poolTraces(this.pool, printed);
    const known = this.sentTraces.get(key);
    if (known !== undefined) return known;
    const pack = (trace: PooledTrace): PackedTrace => this.packTrace(trace, additions);
    additions.traces.push([pack(own), ...related.map(pack)]);
    this.sentTraces.set(detachedCopy(key), this.sentTraces.size);
    return this.sentTraces.size - 1;
  }

  private packTrace({ trace, frames }: PooledTrace, additions: Additions): PackedTrace {
    for (const { id, frame } of frames) {
      if (!this.sentFrames.has(id)) additions.frames.push([id, frame]);
      this.sentFrames.add(id);
    }
    const { message, relation, release } = trace;
    return { message, relation, release, frameIds: frames.map(({ id }) => id) };
  }
}

/** Must be given everything that one `TracePacker` packed, in order. */
export class TraceUnpacker {
  private readonly frames = new Map<number, RawFrame>();
  private traces: TraceWithRelated[] = [];

  unpack({ isReset, added, numbers }: PackedTraces): FoundTrace[] {
    if (isReset) {
      this.frames.clear();
      this.traces = [];
    }
    let firstUnused = this.traces.length;
    this.add(JSON.parse(added));
    const found: FoundTrace[] = [];
    let offset = 0;
    const next = (): number => numbers[offset++] ?? 0;
    while (offset < numbers.length) {
      const number = next();
      const printed = received(this.traces[number]);
      const isRepeat = number < firstUnused;
      if (!isRepeat) firstUnused++;
      const count = next();
      const spans: FrameSpan[] = [];
      while (spans.length < count) spans.push([next(), next()]);
      found.push({ printed, spans: count === NOT_LOCATED ? null : spans, isRepeat });
    }
    return found;
  }

  private add({ frames, traces }: Additions): void {
    for (const [id, frame] of frames) this.frames.set(id, frame);
    const unpack = ({ message, relation, release, frameIds }: PackedTrace): RawTrace => ({
      message,
      relation,
      release,
      frames: frameIds.map((id) => received(this.frames.get(id))),
    });
    for (const [own, ...related] of traces)
      this.traces.push({ trace: unpack(own), relatedTraces: related.map(unpack) });
  }
}

function received<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('A block of packed traces is missing.');
  return value;
}
