import type { ParseSyntax } from '../../app/base/ports';
import { hashOfSource, loadNativeParser } from '../engine/native-parser';
import { toParseSyntax } from '../engine/oxc-syntax';

/**
 * The parser for the engine's process, which cannot start a Node process of its own. It reports the
 * hash of each source before it parses it, and null after, so that the main process knows which one
 * crashed. The next engine is given those hashes, and skips them.
 */
export async function loadReportingParser(
  crashedSources: readonly string[],
  report: (source: string | null) => void,
): Promise<ParseSyntax> {
  const runParser = await loadNativeParser();
  return toParseSyntax((text, dialect) => {
    const source = hashOfSource(text);
    if (crashedSources.includes(source)) return null;
    report(source);
    try {
      return runParser(text, dialect);
    } finally {
      report(null);
    }
  });
}
