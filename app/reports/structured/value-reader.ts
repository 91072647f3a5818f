import { LIMITS } from '../../base/limits';
import { endOfMatch } from '../../base/text/pattern';
import { endOfPrefixLike, logPrefixAt } from '../lines/log-prefix';
import { literalValue, readStringLiteral } from '../unwrap/string-literal';
import { type Fields, plainKey, type Value } from './value';

const CLOSING_BRACKETS = new Map([
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
]);
const BARE_WORD = /[^\s,;:="'`{}[\]()]+/y;
const KEY_SEPARATOR = /:|=>?/y;
const NO_VALUE = /^(?:null|nil|none|undefined|true|false)$/i;

/**
 * Reads JSON and what resembles it: the dumps of JavaScript, Python, Ruby and Objective-C. It never
 * fails. At anything else it stops and gives what it has, so a record that was cut off still counts.
 */
export class ValueReader {
  private hasStopped = false;
  /** What a log put before each line of the record, as its second line shows. */
  private linePrefix: string | undefined;

  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  read(depth = 0): Value {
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

  /** Node prints a long string as a sum of its lines. */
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

  private readWord(depth: number): Value {
    const word = this.take(BARE_WORD);
    if (word === '') return this.stop();
    const next = this.peek();
    // The name of a class before its fields, or Python's mark on a string.
    if (next === '{' || (word.length === 1 && next === "'")) return this.read(depth);
    // A number that nothing closes may have lost digits.
    if (!/[,;}\])]/.test(next)) return this.stop();
    if (NO_VALUE.test(word)) return null;
    return /^-?\d+(?:\.\d+)?$/.test(word) ? Number(word) : word;
  }

  /** Moves past a separator. False at the end of the list or object. */
  private hasMore(closing: string): boolean {
    if (this.hasStopped) return false;
    if (this.peek() === ',' || this.peek() === ';') this.position++;
    if (this.peek() !== closing) return true;
    this.position++;
    return false;
  }

  private readList(closing: string, depth: number): Value[] {
    const items: Value[] = [];
    while (this.hasMore(closing)) {
      const item = this.read(depth);
      if (item !== null) items.push(item);
    }
    return items;
  }

  private readFields(depth: number): Fields {
    const fields = new Map<string, Value>();
    while (this.hasMore('}')) {
      const start = this.position;
      const key = plainKey(/["']/.test(this.peek()) ? this.readString() : this.take(BARE_WORD));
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
