import { comparePositions, type Position } from '../../position';
import { lastWhere } from '../../support/search';
import { SegmentSurvey } from './block-summary';
import { type DecoderState, decodeBlock, initialState } from './decode-block';
import {
  BLOCK_SEGMENTS,
  COLUMN,
  LINE,
  readSegment,
  type Segment,
  SLOTS,
  writeSegment,
} from './segment';

const CACHED_BLOCKS = 512;

/** A map's segments in the order of the generated code. Blocks are decoded as they are needed. */
export class SegmentTable {
  private readonly cache = new Map<number, Int32Array>();

  private constructor(
    private readonly survey: SegmentSurvey,
    private readonly loadBlock: (block: number) => Int32Array,
    /** Where a malformed segment ended the decoding. Nothing from here on is known. */
    readonly brokenAt: Position | null,
  ) {}

  /** Passes over `mappings` once, and keeps only the decoder's state at each block. */
  static fromMappings(bytes: Uint8Array): SegmentTable {
    const survey = new SegmentSurvey();
    const checkpoints: DecoderState[] = [];
    const scratch = new Int32Array(BLOCK_SEGMENTS * SLOTS);
    const state = initialState();
    while (state.offset < bytes.length && !state.broken) {
      checkpoints.push({ ...state });
      const count = decodeBlock(bytes, state, scratch);
      if (count > 0) survey.add(scratch, count);
    }

    const loadBlock = (block: number): Int32Array => {
      const slots = new Int32Array(BLOCK_SEGMENTS * SLOTS);
      const count = decodeBlock(bytes, { ...(checkpoints[block] ?? state) }, slots);
      return slots.subarray(0, count * SLOTS);
    };
    const lastKnownColumn = survey.last.line === state.line ? survey.last.column + 1 : 0;
    const brokenAt = state.broken ? { line: state.line, column: lastKnownColumn } : null;
    if (survey.sorted) return new SegmentTable(survey, loadBlock, brokenAt);

    const slots = new Int32Array(survey.count * SLOTS);
    for (let block = 0; block < survey.blocks.length; block++) {
      slots.set(loadBlock(block), block * BLOCK_SEGMENTS * SLOTS);
    }
    return SegmentTable.fromSlots(slots, brokenAt);
  }

  static fromSegments(segments: readonly Segment[], brokenAt: Position | null): SegmentTable {
    const slots = new Int32Array(segments.length * SLOTS);
    for (const [index, segment] of segments.entries()) writeSegment(slots, index, segment);
    return SegmentTable.fromSlots(slots, brokenAt);
  }

  private static fromSlots(unsorted: Int32Array, brokenAt: Position | null): SegmentTable {
    const slots = sortByGeneratedPosition(unsorted);
    const blockSlots = BLOCK_SEGMENTS * SLOTS;
    const loadBlock = (block: number): Int32Array =>
      slots.subarray(block * blockSlots, (block + 1) * blockSlots);
    const survey = new SegmentSurvey();
    for (let block = 0; block * blockSlots < slots.length; block++) {
      survey.add(loadBlock(block), loadBlock(block).length / SLOTS);
    }
    return new SegmentTable(survey, loadBlock, brokenAt);
  }

  get count(): number {
    return this.survey.count;
  }

  /** No line has more than one mapping, so the map says nothing of columns. */
  get isLineOnly(): boolean {
    return !this.survey.hasColumns;
  }

  at(index: number): Segment | null {
    if (index < 0 || index >= this.count) return null;
    return readSegment(this.block(Math.floor(index / BLOCK_SEGMENTS)), index % BLOCK_SEGMENTS);
  }

  /** The index of the last segment that starts at or before `position`, or -1. */
  lastAtOrBefore(position: Position): number {
    const { blocks } = this.survey;
    const block = lastWhere(
      blocks.length,
      (index) => comparePositions(blocks[index] ?? position, position) <= 0,
    );
    if (block < 0) return -1;
    const slots = this.block(block);
    const inBlock = lastWhere(
      slots.length / SLOTS,
      (index) => comparePositions(readSegment(slots, index), position) <= 0,
    );
    return block * BLOCK_SEGMENTS + inBlock;
  }

  /** The index of the first segment that starts at or after `position`, or `count`. */
  firstAtOrAfter({ line, column }: Position): number {
    return this.lastAtOrBefore({ line, column: column - 1 }) + 1;
  }

  /** The indices of the segments that point into one source. */
  *indicesOfSource(source: number): Generator<number> {
    for (const [block, summary] of this.survey.blocks.entries()) {
      if (source < summary.lowestSource || source > summary.highestSource) continue;
      const slots = this.block(block);
      for (let index = 0; index < slots.length / SLOTS; index++) {
        if (readSegment(slots, index).source === source) yield block * BLOCK_SEGMENTS + index;
      }
    }
  }

  private block(block: number): Int32Array {
    const cached = this.cache.get(block);
    if (cached) return cached;
    if (this.cache.size >= CACHED_BLOCKS) this.cache.clear();
    const slots = this.loadBlock(block);
    this.cache.set(block, slots);
    return slots;
  }
}

function sortByGeneratedPosition(slots: Int32Array): Int32Array {
  const difference = (a: number, b: number, slot: number): number =>
    (slots[a * SLOTS + slot] ?? 0) - (slots[b * SLOTS + slot] ?? 0);
  const order = Array.from({ length: slots.length / SLOTS }, (_, index) => index);
  order.sort((a, b) => difference(a, b, LINE) || difference(a, b, COLUMN));
  const sorted = new Int32Array(slots.length);
  for (const [to, from] of order.entries()) writeSegment(sorted, to, readSegment(slots, from));
  return sorted;
}
