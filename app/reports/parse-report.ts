import { LIMITS } from '../base/limits';
import { readLines } from './lines/read-lines';
import type { ParseOptions, RawReport } from './raw-trace';
import { ReportBuilder } from './report-builder';
import { assembleTraces } from './traces/assemble-traces';
import { normaliseCharacters } from './unwrap/characters';
import { unwrapOnce } from './unwrap/wrappings';

/** Unwrapping stops after reading this many times the report's length, to keep the time linear. */
const MAX_PASSES = 24;

interface Budget {
  characters: number;
}

function parseText(
  wrapped: string,
  depth: number,
  budget: Budget,
  options: ParseOptions,
): RawReport {
  const text = normaliseCharacters(wrapped);
  const parseInner = (inner: string) => parseText(inner, depth + 1, budget, options);
  budget.characters -= text.length;
  const mayUnwrap = depth < LIMITS.reportLayers && budget.characters > 0;
  const parts = mayUnwrap ? unwrapOnce(text, parseInner, options) : null;
  if (!parts) return assembleTraces(readLines(text), options);

  const report = new ReportBuilder();
  for (const part of parts) {
    if (typeof part !== 'string') report.addReport(part);
    else if (part.trim() !== '') report.addReport(parseInner(part));
  }
  return report.finish();
}

/**
 * Finds every stack trace in a text, in order:
 * 1. Remove wrappings such as JSON or HTML, one at a time (`unwrap/`, `structured/`).
 * 2. Cut the plain text into lines (`lines/`), and try to parse each as a frame (`frames/`).
 * 3. Group neighbouring frames into traces, and find their messages (`traces/`).
 */
export function parseReport(text: string, options: ParseOptions = {}): RawReport {
  const report = parseText(text, 0, { characters: MAX_PASSES * text.length }, options);
  return report.traces.length > 0 ? report : { traces: [], textAfter: text };
}
