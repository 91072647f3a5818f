import { LIMITS } from '../base/limits';
import { readLines } from './lines/read-lines';
import type { RawReport } from './raw-trace';
import { ReportBuilder } from './report-builder';
import { assembleTraces } from './traces/assemble-traces';
import { removeOneCarrier } from './unwrap/carriers';
import { plainCharacters } from './unwrap/characters';

/** How many times over a text may be unwrapped in all. This keeps the time linear. */
const MAX_PASSES = 24;

interface Allowance {
  characters: number;
}

function readText(wrapped: string, depth: number, allowance: Allowance): RawReport {
  const text = plainCharacters(wrapped);
  const readInner = (inner: string) => readText(inner, depth + 1, allowance);
  allowance.characters -= text.length;
  const mayUnwrap = depth < LIMITS.reportLayers && allowance.characters > 0;
  const parts = mayUnwrap ? removeOneCarrier(text, readInner) : null;
  if (!parts) return assembleTraces(readLines(text));

  const report = new ReportBuilder();
  for (const part of parts) {
    if (typeof part !== 'string') report.addReport(part);
    else if (part.trim() !== '') report.addReport(readInner(part));
  }
  return report.finish();
}

/**
 * Finds every stack trace in a text, in order. Carriers come off one at a time (`unwrap/`,
 * `structured/`). What is left is cut into lines (`lines/`), which the grammars read (`frames/`),
 * and runs of frames become traces (`traces/`).
 */
export function parseReport(text: string): RawReport {
  const report = readText(text, 0, { characters: MAX_PASSES * text.length });
  return report.traces.length > 0 ? report : { traces: [], textAfter: text };
}
