import type { Program } from '@oxc-project/types';
import type { ParseSyntax } from '../../app/base/ports';
import { isolateParser } from './isolation/isolated-parser';
import { parseTree } from './lazy-tree';
import { loadNativeParser, type ParserOutput, type RunParser } from './native-parser';
import { mayNestTooDeeply, nestsTooDeeply } from './nesting';

function treeOf(output: ParserOutput | null): Program | null {
  if (!output) return null;
  const node = parseTree(output.json);
  // Oxc returns the whole tree after a recoverable error, and an empty tree after a fatal one.
  return node.body.length === 0 && output.hasErrors ? null : node;
}

/** Parses a source unless it is past the limit on depth. */
export function toParseSyntax(runParser: RunParser): ParseSyntax {
  return (text, dialect) => (nestsTooDeeply(text) ? null : treeOf(runParser(text, dialect)));
}

/**
 * The parser for commands and the library. Starting a second process takes about as long as a whole
 * trace, so only a source that looks able to crash the parser is sent to one.
 */
export async function loadParser(): Promise<ParseSyntax> {
  const inProcess = await loadNativeParser();
  const isolated = toParseSyntax(isolateParser(inProcess));
  return (text, dialect) =>
    mayNestTooDeeply(text) ? isolated(text, dialect) : treeOf(inProcess(text, dialect));
}

/** The parser for a server, which must outlive any crash, and starts the second process once. */
export async function loadIsolatedParser(): Promise<ParseSyntax> {
  return toParseSyntax(isolateParser(await loadNativeParser()));
}
