import { Failure } from '../../base/failure';
import type { Bytes } from '../../base/ports';
import type { Steps } from '../../base/support/steps';
import { partOf } from '../../base/text/bytes';
import { decodeUtf8, encodeUtf8 } from '../../base/text/encoding';
import { formatCount } from '../../base/wording/quantities';
import { COLON, skipEntries, skipSpace, skipValue, syntaxFailure } from './skim';

export type JsonKind = 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null';

const KIND_BY_FIRST_CHARACTER: Record<string, JsonKind> = {
  '{': 'object',
  '[': 'array',
  '"': 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
};
const BACKSLASH = 0x5c;

/** These members hold most of a map's bytes, so their children are indexed on the first pass. */
const EAGERLY_INDEXED = new Set(['sourcesContent', 'sections', 'map']);
export const MAX_EAGER_DEPTH = 6;

/** How many levels of a member are indexed on the first pass, given how many of its object are. */
export function depthOfMember(key: string, depth: number): number {
  return EAGERLY_INDEXED.has(key) ? depth - 1 : 0;
}

export type JsonChildren = Map<string, JsonValue> | JsonValue[];

export function kindOf(firstByte: number | undefined): JsonKind {
  return KIND_BY_FIRST_CHARACTER[String.fromCharCode(firstByte ?? 0)] ?? 'number';
}

/** A JSON value that is parsed from its bytes only on demand. */
export abstract class JsonValue {
  abstract readonly kind: JsonKind;
  /** Its offset in the file. */
  abstract readonly start: number;
  abstract readonly end: number;
  /** The value as written. For a large file, this reads it from disk each time. */
  abstract readonly bytes: Uint8Array;

  /** The value as written, without reading it. */
  abstract readonly written: Bytes;
  /** Set by parsing it, or by a reader that has checked every byte. `verify` then skips it. */
  isKnownValid = false;

  /** Null until the children have been found, and for a value that can have none. */
  protected abstract knownChildren(): JsonChildren | null;
  protected abstract children(): JsonChildren | null;

  /**
   * Finds the extent of the JSON value at `start` without parsing it. Only white space may follow.
   */
  static skim(bytes: Uint8Array, start = 0): JsonValue {
    const value = new SkimmedValue(bytes, skipSpace(bytes, start), MAX_EAGER_DEPTH);
    const after = skipSpace(bytes, value.end);
    if (after < bytes.length) throw syntaxFailure(bytes, after, 'the end of the file');
    return value;
  }

  get byteLength(): number {
    return this.end - this.start;
  }

  /** Empty for anything but an object. */
  members(): ReadonlyMap<string, JsonValue> {
    const children = this.children();
    return children instanceof Map ? children : new Map();
  }

  /** Empty for anything but an array. */
  items(): readonly JsonValue[] {
    const children = this.children();
    return Array.isArray(children) ? children : [];
  }

  get(key: string): JsonValue | undefined {
    return this.members().get(key);
  }

  parse(): unknown {
    const text = decodeUtf8(this.bytes);
    try {
      const value: unknown = JSON.parse(text);
      this.isKnownValid = true;
      return value;
    } catch (error) {
      const where = `the value at byte ${formatCount(this.start + 1)}`;
      const detail = error instanceof Error ? error.message : String(error);
      throw new Failure('invalid-json', `It is not valid JSON: in ${where}, ${detail}.`);
    }
  }

  asString(): string | null {
    return this.kind === 'string' ? String(this.parse()) : null;
  }

  asNumber(): number | null {
    return this.kind === 'number' ? Number(this.parse()) : null;
  }

  asArray(): unknown[] {
    const value = this.kind === 'array' ? this.parse() : null;
    return Array.isArray(value) ? value : [];
  }

  /** The start of the value as written, on one line. */
  preview(length = 40): string {
    const text = decodeUtf8(this.written.subarray(0, length * 4)).replace(/\s*\n\s*/g, ' ');
    return text.length > length ? `${text.slice(0, length)}…` : text;
  }

  /**
   * `skim` does not validate what it skips. This parses in steps whatever is not known to be
   * valid, and throws on an error.
   */
  *verify(): Steps<void> {
    const pending: JsonValue[] = [this];
    for (let value = pending.pop(); value; value = pending.pop()) {
      if (value.isKnownValid) continue;
      const children = value.knownChildren();
      if (!children) value.parse();
      else for (const child of children.values()) pending.push(child);
      yield;
    }
  }

  /** A string's content as UTF-8. It is copied only where it has escapes. */
  stringBytes(): Uint8Array {
    const content = this.betweenQuotes().subarray(0);
    return content.includes(BACKSLASH) ? encodeUtf8(this.asString() ?? '') : content;
  }

  /** A string's content with its escapes as written, without reading it. */
  betweenQuotes(): Bytes {
    return partOf(this.written, 1, this.byteLength - 1);
  }
}

/** A value whose bytes are in memory. */
export class SkimmedValue extends JsonValue {
  readonly kind: JsonKind;
  readonly start: number;
  readonly end: number;
  private found: JsonChildren | null = null;

  /** `origin` is the offset of `buffer` in its file, and `at` that of the value in `buffer`. */
  constructor(
    private readonly buffer: Uint8Array,
    at: number,
    indexDepth = 0,
    private readonly origin = 0,
  ) {
    super();
    this.kind = kindOf(buffer[at]);
    this.start = origin + at;
    this.end = origin + (indexDepth > 0 ? this.indexChildren(indexDepth) : skipValue(buffer, at));
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(this.start - this.origin, this.end - this.origin);
  }

  get written(): Bytes {
    return this.bytes;
  }

  children(): JsonChildren | null {
    if (!this.found) this.indexChildren(1);
    return this.found;
  }

  protected knownChildren(): JsonChildren | null {
    return this.found;
  }

  private indexChildren(depth: number): number {
    const start = this.start - this.origin;
    if (this.kind === 'array') return this.indexArray(start, depth);
    if (this.kind === 'object') return this.indexObject(start, depth);
    return skipValue(this.buffer, start);
  }

  private indexArray(start: number, depth: number): number {
    const { buffer, origin } = this;
    const items: JsonValue[] = [];
    const end = skipEntries(buffer, start, (at) => {
      const item = new SkimmedValue(buffer, at, depth - 1, origin);
      items.push(item);
      return item.end - origin;
    });
    this.found = items;
    return end;
  }

  private indexObject(start: number, depth: number): number {
    const { buffer, origin } = this;
    const members = new Map<string, JsonValue>();
    const end = skipEntries(buffer, start, (at) => {
      const keyValue = new SkimmedValue(buffer, at, 0, origin);
      const key = keyValue.asString();
      if (key === null) throw syntaxFailure(buffer, at, 'a quoted key');
      const colon = skipSpace(buffer, keyValue.end - origin);
      if (buffer[colon] !== COLON) throw syntaxFailure(buffer, colon, 'a colon');
      const valueAt = skipSpace(buffer, colon + 1);
      const member = new SkimmedValue(buffer, valueAt, depthOfMember(key, depth), origin);
      members.set(key, member);
      return member.end - origin;
    });
    this.found = members;
    return end;
  }
}
