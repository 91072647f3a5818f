/** A stack frame as the report printed it. */
export interface RawFrame {
  readonly function: string | null;
  readonly file: string | null;
  /** 1-based. Null where none was printed, as in a native frame. */
  readonly line: number | null;
  /** 1-based, in UTF-16 units unless `columnUnit` says otherwise. */
  readonly column: number | null;
  /** Hermes prints 0-based bytecode offsets, or 1-based UTF-8 bytes when it runs source text. */
  readonly columnUnit?: 'bytecode' | 'utf8';
  /** The byte offset in a WebAssembly module. Such a frame has no line or column. */
  readonly wasmOffset?: number;
  readonly isAsync?: boolean;
  readonly isConstructor?: boolean;
  /** The position is that of the `eval` call, and `function` is inside the evaluated code. */
  readonly isEval?: boolean;
  /** The frame's own text, with no indentation or log prefix. */
  readonly text: string;
}

export interface RawTrace {
  /** Empty where the report has none. */
  readonly message: string;
  /** Innermost first. */
  readonly frames: readonly RawFrame[];
}
