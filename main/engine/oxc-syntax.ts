import { createRequire } from 'node:module';
import type { Program } from '@oxc-project/types';
import type { ParseSyntax } from '../../app/base/ports';
import { nestsTooDeeply } from './nesting';

/** Loads Oxc's parser, a native module. docs/measurements.md says why Oxc was chosen. */
export async function loadParser(): Promise<ParseSyntax> {
  // Only the bindings are loaded: the package's main entry also loads a tree walker and converts
  // comments, which doubles the cost. Where Node can `require` an ES module, doing so avoids
  // starting the ES module loader.
  const canRequire = process.features.require_module && !process.versions.electron;
  const { parseSync }: typeof import('oxc-parser/src-js/bindings') = canRequire
    ? createRequire(import.meta.url)('oxc-parser/src-js/bindings')
    : await import('oxc-parser/src-js/bindings');
  return (text, lang) => {
    if (nestsTooDeeply(text)) return null;
    const result = parseSync('source', text, {
      lang,
      sourceType: 'unambiguous',
      preserveParens: false,
    });
    const { node }: { node: Program } = JSON.parse(result.program);
    // Oxc returns the whole tree after a recoverable error, and an empty tree after a fatal one.
    return node.body.length === 0 && result.errors.length > 0 ? null : node;
  };
}
