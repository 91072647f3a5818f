import { Failure } from '../../base/failure';
import type { Steps } from '../../base/support/steps';
import { decodeUtf8, encodeUtf8 } from '../../base/text/encoding';
import { formatCount } from '../../base/wording/quantities';
import { skipEntries, skipSpace, skipValue, syntaxFailure } from './skim';

export type JsonKind = 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null';

const KIND_BY_FIRST_CHARACTER: Record<string, JsonKind> = {
  '{': 'object',
  '[': 'array',
  '"': 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
};
const COLON = 0x3a;
const BACKSLASH = 0x5c;

/** These members hold most of a map's bytes, so their children are indexed on the first pass. */
const EAGERLY_INDEXED = new Set(['sourcesContent', 'sections', 'map']);
const MAX_EAGER_DEPTH = 6;

/** A JSON value that is parsed from its bytes only on demand. */
export class JsonValue {
  readonly kind: JsonKind;
  readonly end: number;
  private children: Map<string, JsonValue> | JsonValue[] | null = null;

  constructor(
    private readonly file: Uint8Array,
    readonly start: number,
    indexDepth = 0,
  ) {
    this.kind = KIND_BY_FIRST_CHARACTER[String.fromCharCode(file[start] ?? 0)] ?? 'number';
    this.end = indexDepth > 0 ? this.indexChildren(indexDepth) : skipValue(file, start);
  }

  /**
   * Finds the extent of the JSON value at `start` without parsing it. Only white space may follow.
   */
  static skim(bytes: Uint8Array, start = 0): JsonValue {
    const value = new JsonValue(bytes, skipSpace(bytes, start), MAX_EAGER_DEPTH);
    const after = skipSpace(bytes, value.end);
    if (after < bytes.length) throw syntaxFailure(bytes, after, 'the end of the file');
    return value;
  }

  get bytes(): Uint8Array {
    return this.file.subarray(this.start, this.end);
  }

  /** Empty for anything but an object. */
  members(): ReadonlyMap<string, JsonValue> {
    if (!this.children) this.indexChildren(1);
    return this.children instanceof Map ? this.children : new Map();
  }

  /** Empty for anything but an array. */
  items(): readonly JsonValue[] {
    if (!this.children) this.indexChildren(1);
    return Array.isArray(this.children) ? this.children : [];
  }

  get(key: string): JsonValue | undefined {
    return this.members().get(key);
  }

  parse(): unknown {
    const text = decodeUtf8(this.bytes);
    try {
      return JSON.parse(text);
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
    const text = decodeUtf8(this.bytes.subarray(0, length * 4)).replace(/\s*\n\s*/g, ' ');
    return text.length > length ? `${text.slice(0, length)}…` : text;
  }

  /**
   * `skim` does not validate what it skips. This parses everything in steps, and throws on an
   * error.
   */
  *verify(): Steps<void> {
    const pending: JsonValue[] = [this];
    for (let value = pending.pop(); value; value = pending.pop()) {
      if (!value.children) value.parse();
      else for (const child of value.children.values()) pending.push(child);
      yield;
    }
  }

  /** A string's content as UTF-8. It is copied only where it has escapes. */
  stringBytes(): Uint8Array {
    const content = this.file.subarray(this.start + 1, this.end - 1);
    return content.includes(BACKSLASH) ? encodeUtf8(this.asString() ?? '') : content;
  }

  private indexChildren(depth: number): number {
    if (this.kind === 'array') return this.indexArray(depth);
    if (this.kind === 'object') return this.indexObject(depth);
    return skipValue(this.file, this.start);
  }

  private indexArray(depth: number): number {
    const items: JsonValue[] = [];
    const end = skipEntries(this.file, this.start, (at) => {
      const item = new JsonValue(this.file, at, depth - 1);
      items.push(item);
      return item.end;
    });
    this.children = items;
    return end;
  }

  private indexObject(depth: number): number {
    const { file } = this;
    const members = new Map<string, JsonValue>();
    const end = skipEntries(file, this.start, (at) => {
      const keyValue = new JsonValue(file, at);
      const key = keyValue.asString();
      if (key === null) throw syntaxFailure(file, at, 'a quoted key');
      const colon = skipSpace(file, keyValue.end);
      if (file[colon] !== COLON) throw syntaxFailure(file, colon, 'a colon');
      const memberDepth = EAGERLY_INDEXED.has(key) ? depth - 1 : 0;
      const member = new JsonValue(file, skipSpace(file, colon + 1), memberDepth);
      members.set(key, member);
      return member.end;
    });
    this.children = members;
    return end;
  }
}
