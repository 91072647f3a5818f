import { reportJson, tracesJson } from '../../api/present/contract-json';
import type { Report, Trace } from '../../api/report';
import type { Snippets } from './export-content';

// Programs rely on these shapes: add fields, and never change one.

export function withSnippets(traces: readonly Trace[], snippets: Snippets): object[] {
  return tracesJson(traces).map((json, at) => {
    const frames = traces[at]?.frames.map((frame, index) => ({
      ...json.frames[index],
      snippet: snippets(frame)?.lines.map(({ number, text }) => ({ line: number, text })),
    }));
    return { ...json, frames };
  });
}

export function exportJson(report: Report, snippets: Snippets): object {
  const traces = withSnippets(report.traces, snippets);
  return { ...reportJson({ ...report, traces: [] }), traces };
}
