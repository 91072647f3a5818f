// The parser's native layer, which its package exports without types.
declare module 'oxc-parser/src-js/bindings' {
  import type { ParserOptions } from 'oxc-parser';

  /** Reading a field moves it out of native memory. */
  interface NativeResult {
    /** JSON: `{ "node": Program, "fixes": … }`. */
    readonly program: string;
    readonly errors: readonly unknown[];
  }

  export function parseSync(fileName: string, text: string, options: ParserOptions): NativeResult;
}
