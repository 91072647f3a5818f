import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Position } from '../../base/position';

export interface OriginalScope {
  readonly start: Position;
  end: Position;
  readonly name: string | null;
  readonly kind: string | null;
  readonly isStackFrame: boolean;
  readonly variables: string[];
  readonly children: OriginalScope[];
}

/** Starting at `from`, `expression` gives a variable's value. Null if the value is unavailable. */
export interface Binding {
  readonly from: Position;
  readonly expression: string | null;
}

export interface CallSite extends Position {
  readonly source: number;
}

export interface GeneratedRange {
  readonly start: Position;
  end: Position;
  readonly definition: OriginalScope | null;
  /** It is a real function of the generated code. */
  readonly isStackFrame: boolean;
  /** The compiler generated this function from code that was not a function, such as a block. */
  readonly isHidden: boolean;
  /** Set where the range is the inlined body of a function. */
  callSite: CallSite | null;
  /** One list for each variable of the definition. */
  bindings: Binding[][];
  readonly children: GeneratedRange[];
}

export interface Scopes {
  /** The root scopes of each source. */
  readonly original: ReadonlyArray<readonly OriginalScope[]>;
  readonly ranges: readonly GeneratedRange[];
}

const QUOTED_CHARACTERS = 20;

export function malformed(what: string): Failure {
  return new Failure('invalid-scopes', what);
}

export function nameAt(names: readonly unknown[], index: number): string {
  const name = names[index];
  if (typeof name !== 'string')
    throw malformed(`refers to name ${index}, but the length of "names" is ${names.length}`);
  return name;
}

/**
 * Applies a line delta and a column. The column is a delta if the line is the same, else absolute.
 */
export function advance(from: Position, lines: number, column: number): Position {
  return { line: from.line + lines, column: lines === 0 ? from.column + column : column };
}

/** Builds trees from start and end items. */
export class TreeBuilder<Node extends { end: Position; children: Node[] }> {
  readonly roots: Node[] = [];
  private readonly open: Node[] = [];

  get isAtTop(): boolean {
    return this.open.length === 0;
  }

  get current(): Node {
    const node = this.open.at(-1);
    if (!node) throw malformed('is outside any scope or range');
    return node;
  }

  start(node: Node): void {
    if (this.open.length >= LIMITS.sourceDepth)
      throw malformed(`nests deeper than the limit of ${LIMITS.sourceDepth}`);
    (this.open.at(-1)?.children ?? this.roots).push(node);
    this.open.push(node);
  }

  end(position: Position): void {
    this.current.end = position;
    this.open.pop();
  }

  finish(): Node[] {
    if (!this.isAtTop) throw malformed('A scope or range is never closed.');
    return this.roots;
  }
}

/** Reads each comma-separated item. If one fails, the error gives its number and its text. */
export function forEachItem(text: string, read: (item: string, index: number) => void): void {
  for (const [index, item] of (text === '' ? [] : text.split(',')).entries()) {
    try {
      read(item, index);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const quoted = JSON.stringify(item.slice(0, QUOTED_CHARACTERS));
      throw malformed(`Item ${index + 1} (${quoted}) ${error.message}.`);
    }
  }
}

export const SCOPE_HAS_NAME = 1;
export const SCOPE_HAS_KIND = 2;
export const IS_STACK_FRAME = 4;
export const IS_HIDDEN = 8;
