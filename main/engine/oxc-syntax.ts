import { isNode } from '../../app/naming/syntax';
import type { ParseSyntax } from '../../app/ports';

/** Loads the parser, a native module. docs/measurements.md has why it is this one. */
export async function loadParser(): Promise<ParseSyntax> {
  const { parseSync } = await import('oxc-parser');
  return (text, lang) => {
    const { program, errors } = parseSync('source', text, {
      lang,
      sourceType: 'unambiguous',
      preserveParens: false,
    });
    // Oxc gives the whole tree past a minor error, and an empty one past a fatal error.
    const isFatal = errors.length > 0 && program.body.length === 0;
    return isNode(program) && !isFatal ? program : null;
  };
}
