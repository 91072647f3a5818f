import { COMMA, CONTINUATION_BIT, DIGITS, SEMICOLON, VALUE_BITS } from './base64';
import {
  ABSENT,
  BLOCK_SEGMENTS,
  COLUMN,
  LINE,
  NAME,
  ORDINAL,
  SLOTS,
  SOURCE,
  SOURCE_COLUMN,
  SOURCE_LINE,
} from './segment';

/** All that the decoder needs to go on from a point in `mappings`. */
export interface DecoderState {
  offset: number;
  ordinal: number;
  line: number;
  column: number;
  source: number;
  sourceLine: number;
  sourceColumn: number;
  name: number;
  /** The segment at `offset` is malformed. Nothing after it can be summed. */
  broken: boolean;
}

export function initialState(): DecoderState {
  return {
    offset: 0,
    ordinal: 0,
    line: 0,
    column: 0,
    source: 0,
    sourceLine: 0,
    sourceColumn: 0,
    name: 0,
    broken: false,
  };
}

/**
 * Decodes up to a block of segments into `slots`, advances `state`, and gives their number.
 * Every byte of a map's mappings passes through this loop, so it calls and allocates nothing.
 */
export function decodeBlock(bytes: Uint8Array, state: DecoderState, slots: Int32Array): number {
  let { offset, line, column, source, sourceLine, sourceColumn, name } = state;
  const digits = DIGITS;
  const end = bytes.length;
  let count = 0;

  while (count < BLOCK_SEGMENTS && offset < end) {
    let digit = digits[bytes[offset] as number] as number;
    if (digit === COMMA) {
      offset++;
      continue;
    }
    if (digit === SEMICOLON) {
      offset++;
      line++;
      column = 0;
      continue;
    }

    let fields = 0;
    while (digit < COMMA) {
      let value = digit & VALUE_BITS;
      for (let shift = 5; digit >= CONTINUATION_BIT; shift += 5) {
        digit = ++offset < end ? (digits[bytes[offset] as number] as number) : COMMA;
        const bits = digit & VALUE_BITS;
        if (digit >= COMMA || (shift >= 30 && bits > (shift === 30 ? 3 : 0))) {
          fields = -1;
          break;
        }
        value |= bits << shift;
      }
      if (fields < 0) break;
      const delta = value & 1 ? -(value >>> 1) | ABSENT : value >>> 1;
      if (fields === 0) column = (column + delta) | 0;
      else if (fields === 1) source = (source + delta) | 0;
      else if (fields === 2) sourceLine = (sourceLine + delta) | 0;
      else if (fields === 3) sourceColumn = (sourceColumn + delta) | 0;
      else name = (name + delta) | 0;
      fields++;
      digit = ++offset < end ? (digits[bytes[offset] as number] as number) : COMMA;
    }
    if (digit > SEMICOLON || (fields !== 4 && fields !== 5 && fields !== 1)) {
      state.broken = true;
      break;
    }
    if (digit === COMMA) offset++;

    const at = count * SLOTS;
    slots[at + LINE] = line;
    slots[at + COLUMN] = column;
    slots[at + SOURCE] = fields === 1 ? ABSENT : source;
    slots[at + SOURCE_LINE] = sourceLine;
    slots[at + SOURCE_COLUMN] = sourceColumn;
    slots[at + NAME] = fields === 5 ? name : ABSENT;
    slots[at + ORDINAL] = state.ordinal + count;
    count++;
  }

  state.offset = offset;
  state.ordinal += count;
  state.line = line;
  state.column = column;
  state.source = source;
  state.sourceLine = sourceLine;
  state.sourceColumn = sourceColumn;
  state.name = name;
  return count;
}
