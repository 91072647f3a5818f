import { attempt } from '../../base/failure';
import type { Bytes, RangedFile } from '../../base/ports';
import { partOf, savedIndex } from '../../base/text/bytes';
import { type JsonChildren, type JsonKind, JsonValue, kindOf, SkimmedValue } from './json-value';
import { outlineJson, RECORD } from './outline';

/** A value of a file that is read by ranges. The file's outline says where it is. */
export class OutlinedValue extends JsonValue {
  private found: JsonChildren | null = null;

  private constructor(
    private readonly file: RangedFile,
    private readonly outline: Int32Array,
    private readonly record: number,
  ) {
    super();
  }

  /** Null if the file is not valid JSON. */
  static of(file: RangedFile, start: number): JsonValue | null {
    const outline = savedIndex(file, 'json', () => outlineJson(file, start));
    return outline && new OutlinedValue(file, outline, 0);
  }

  get kind(): JsonKind {
    return kindOf(this.field(RECORD.firstByte));
  }

  get start(): number {
    return this.field(RECORD.start);
  }

  get end(): number {
    return this.field(RECORD.end);
  }

  get bytes(): Uint8Array {
    return this.file.subarray(this.start, this.end);
  }

  get written(): Bytes {
    return partOf(this.file, this.start, this.end);
  }

  protected knownChildren(): JsonChildren | null {
    const hasRecords = this.field(RECORD.next) > this.record + RECORD.length;
    if (hasRecords) this.found ??= this.outlinedChildren();
    return this.found;
  }

  protected children(): JsonChildren | null {
    if (this.kind !== 'array' && this.kind !== 'object') return null;
    this.found ??= this.knownChildren() ?? this.skimmedChildren();
    return this.found;
  }

  private outlinedChildren(): JsonChildren {
    const values: JsonValue[] = [];
    const end = this.field(RECORD.next);
    for (let record = this.record + RECORD.length; record < end; ) {
      const value = new OutlinedValue(this.file, this.outline, record);
      values.push(value);
      record = value.field(RECORD.next);
    }
    if (this.kind === 'array') return values;
    const members = new Map<string, JsonValue>();
    for (let at = 0; at < values.length; at += 2)
      members.set(values[at]?.asString() ?? '', values[at + 1] as JsonValue);
    return members;
  }

  private skimmedChildren(): JsonChildren | null {
    const children = attempt(() => new SkimmedValue(this.bytes, 0, 1, this.start).children());
    if (children.ok) return children.value;
    // Fail again on the whole file, so that the error gives an offset in that.
    return new SkimmedValue(this.file.subarray(0), this.start, 1).children();
  }

  private field(field: number): number {
    return this.outline[this.record + field] as number;
  }
}
