import { createRequire } from 'node:module';
import type { ParseSyntax } from '../../app/base/ports';
import type { SyntaxNode } from '../../app/base/syntax/syntax';
import { nestsTooDeeply } from './nesting';

/** Loads the parser, a native module. docs/measurements.md has why it is this one. */
export async function loadParser(): Promise<ParseSyntax> {
  // The package's main entry also loads a tree walker and converts comments, at twice the cost.
  // Where plain Node can require an ES module, that spares it starting its module loader.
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
    const { node }: { node: SyntaxNode & { body: unknown[] } } = JSON.parse(result.program);
    // Oxc gives the whole tree past a minor error, and an empty one past a fatal error.
    return node.body.length === 0 && result.errors.length > 0 ? null : node;
  };
}
