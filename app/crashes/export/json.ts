import { reportJson, traceJson } from '../../api/present/contract-json';
import type { Report, Trace } from '../../api/report';
import type { Snippets } from './export-content';

// Programs rely on these shapes: add fields, and never change one.

export function withSnippets(trace: Trace, snippets: Snippets): object {
  const json = traceJson(trace);
  const frames = trace.frames.map((frame, index) => ({
    ...json.frames[index],
    snippet: snippets(frame)?.lines.map(({ number, text }) => ({ line: number, text })),
  }));
  return { ...json, frames };
}

export function exportJson(report: Report, snippets: Snippets): object {
  const traces = report.traces.map((trace) => withSnippets(trace, snippets));
  return { ...reportJson({ ...report, traces: [] }), traces };
}
