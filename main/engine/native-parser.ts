import { createRequire } from 'node:module';
import type { Dialect } from '../../app/base/ports';

export interface ParserOutput {
  /** JSON: `{ "node": Program, "fixes": … }`. */
  readonly json: string;
  readonly hasErrors: boolean;
}

/** Runs the parser. Returns null for a source that crashed it. */
export type RunParser = (text: string, dialect: Dialect) => ParserOutput | null;

/**
 * Loads Oxc's parser, a native module, whose crash ends the process. docs/measurements.md says why
 * Oxc was chosen.
 */
export async function loadNativeParser(): Promise<RunParser> {
  // Only the bindings are loaded: the package's main entry also loads a tree walker and converts
  // comments, which doubles the cost. Where Node can `require` an ES module, doing so avoids
  // starting the ES module loader.
  const canRequire = process.features.require_module && !process.versions.electron;
  const { parseSync }: typeof import('oxc-parser/src-js/bindings') = canRequire
    ? createRequire(import.meta.url)('oxc-parser/src-js/bindings')
    : await import('oxc-parser/src-js/bindings');
  return (text, lang) => {
    const result = parseSync('source', text, {
      lang,
      sourceType: 'unambiguous',
      preserveParens: false,
    });
    return { json: result.program, hasErrors: result.errors.length > 0 };
  };
}

/** Identifies a source that crashed the parser, without keeping its text. */
export function hashOfSource(text: string): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex');
}
