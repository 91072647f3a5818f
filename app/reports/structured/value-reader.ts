import { LIMITS } from '../../base/limits';
import { endOfMatch } from '../../base/text/pattern';
import { endOfPrefixLike, logPrefixAt } from '../lines/log-prefix';
import { literalValue, readStringLiteral } from '../unwrap/string-literal';
import { normaliseKey, type RecordFields, type RecordValue } from './value';

const CLOSING_BRACKETS = new Map([
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
]);
const BARE_WORD = /[^\s,;:="'`{}[\]()]+/y;
const KEY_SEPARATOR = /:|=>?/y;
const NO_VALUE = /^(?:null|nil|none|undefined|true|false)$/i;
const END_OF_VALUE = /[,;}\])]/;
const DECIMAL_NUMBER = /^-?\d+(?:\.\d+)?$/;

/**
 * A lenient parser for JSON and for the dumps of JavaScript, Python, Ruby and Objective-C. It never
 * throws. At text that it cannot parse, it stops and returns what it has read, so a record that was
 * cut off is still used.
 */
export class ValueReader {
  private hasStopped = false;
  /** The log prefix on each line of the record, taken from its second line. */
  private linePrefix: string | undefined;

  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  read(depth = 0): RecordValue {
    const first = this.peek();
    if (first === '"' || first === "'" || first === '`') return this.readString();
    const closing = CLOSING_BRACKETS.get(first);
    if (!closing) return this.readWord(depth);
    if (depth >= LIMITS.recordDepth) return this.stop();
    this.position++;
    return first === '{' ? this.readFields(depth + 1) : this.readList(closing, depth + 1);
  }

  private stop(): null {
    this.hasStopped = true;
    return null;
  }

  /** The next character that is not white space. */
  private peek(): string {
    for (;;) {
      const character = this.text.charAt(this.position);
      if (character !== ' ' && character !== '\n' && character !== '\t') return character;
      this.position++;
      if (character === '\n') this.skipLinePrefix();
    }
  }

  private skipLinePrefix(): void {
    this.linePrefix ??= logPrefixAt(this.text, this.position);
    const end = endOfPrefixLike(this.linePrefix, this.text, this.position);
    if (end >= 0) this.position = end;
  }

  private take(pattern: RegExp): string {
    const start = this.position;
    this.position = endOfMatch(pattern, this.text, start);
    return this.text.slice(start, this.position);
  }

  /** Reads a string. Node prints a long one as its lines joined with `+`. */
  private readString(): string {
    let value = '';
    for (;;) {
      const literal = readStringLiteral(this.text, this.position);
      this.position = literal.end;
      value += literalValue(literal);
      if (!literal.isClosed) this.stop();
      if (this.hasStopped || this.peek() !== '+') return value;
      this.position++;
      if (!/["'`]/.test(this.peek())) return value;
    }
  }

  private readWord(depth: number): RecordValue {
    const word = this.take(BARE_WORD);
    if (word === '') return this.stop();
    const next = this.peek();
    // Skip a class name, as in `Error {`, or the prefix of a Python string, as in `u'`.
    if (next === '{' || (word.length === 1 && next === "'")) return this.read(depth);
    // With no separator or bracket after it, a number may have been cut off.
    if (!END_OF_VALUE.test(next)) return this.stop();
    if (NO_VALUE.test(word)) return null;
    return DECIMAL_NUMBER.test(word) ? Number(word) : word;
  }

  /** Moves past a separator. False at the end of the list or object. */
  private hasMore(closing: string): boolean {
    if (this.hasStopped) return false;
    if (this.peek() === ',' || this.peek() === ';') this.position++;
    if (this.peek() !== closing) return true;
    this.position++;
    return false;
  }

  private readList(closing: string, depth: number): RecordValue[] {
    const items: RecordValue[] = [];
    while (this.hasMore(closing)) {
      const item = this.read(depth);
      if (item !== null) items.push(item);
    }
    return items;
  }

  private readFields(depth: number): RecordFields {
    const fields = new Map<string, RecordValue>();
    while (this.hasMore('}')) {
      const start = this.position;
      const key = normaliseKey(/["']/.test(this.peek()) ? this.readString() : this.take(BARE_WORD));
      if (!this.hasStopped) this.peek();
      if (this.hasStopped || this.take(KEY_SEPARATOR) === '') {
        this.position = start;
        this.stop();
      } else {
        fields.set(fields.has(key) ? `${key} ${fields.size}` : key, this.read(depth));
      }
    }
    return fields;
  }
}
