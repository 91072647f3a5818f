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

/** From here on, `expression` gives a variable's value. Null where it has none. */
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
  /** The compiler made a function of something that was none. */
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

export function malformed(what: string): Failure {
  return new Failure('invalid-scopes', what);
}

export function nameAt(names: readonly unknown[], index: number): string {
  const name = names[index];
  if (typeof name !== 'string') throw malformed(`refers to name ${index}, of ${names.length}`);
  return name;
}

/** Moves by a line delta and a column, which is a delta only within a line. */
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
    if (!node) throw malformed('stands outside any scope or range');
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

/** Reads each comma-separated item, and names the one that fails. */
export function forEachItem(text: string, read: (item: string, index: number) => void): void {
  for (const [index, item] of (text === '' ? [] : text.split(',')).entries()) {
    try {
      read(item, index);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw malformed(`Item ${index + 1} (${JSON.stringify(item.slice(0, 20))}) ${error.message}.`);
    }
  }
}

export const SCOPE_HAS_NAME = 1;
export const SCOPE_HAS_KIND = 2;
export const IS_STACK_FRAME = 4;
export const IS_HIDDEN = 8;
