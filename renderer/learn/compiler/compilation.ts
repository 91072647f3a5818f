import type { Position } from '../../../app/base/position';

export const TARGETS = ['ES5', 'ES2015', 'ESNext'] as const;

export interface CompileOptions {
  readonly target: (typeof TARGETS)[number];
  readonly minifies: boolean;
}

export interface CompileRequest extends CompileOptions {
  /** Without its extension. */
  readonly name: string;
  readonly source: string;
}

/** A generated file, and the JSON of its map. */
export interface Output {
  readonly code: string;
  readonly map: string;
}

export interface CompileError {
  readonly text: string;
  /** The position in the source, or null if the error has none. */
  readonly position: Position | null;
}

export type Compilation =
  | { readonly ok: true; readonly output: Output }
  | { readonly ok: false; readonly errors: readonly CompileError[] };

export function failedWith(text: string): Compilation {
  return { ok: false, errors: [{ text, position: null }] };
}
