import { reportJson, traceJson } from '../../api/present/contract-json';
import type { Trace } from '../../api/report';
import type { AnsweredGroup, ExportContent, Snippets } from './export-content';

// Programs rely on these shapes: add fields, and never change one.

function withSnippets(trace: Trace, snippets: Snippets): object {
  const json = traceJson(trace);
  const frames = trace.frames.map((frame, index) => ({
    ...json.frames[index],
    snippet: snippets(frame)?.lines.map(({ number, text }) => ({ line: number, text })),
  }));
  return { ...json, frames };
}

function groupJson(
  { id, count, message, messages, label, place, match, builds, traces }: AnsweredGroup,
  snippets: Snippets,
): object {
  const example = traces.map((trace) => withSnippets(trace, snippets));
  return { id, count, message, messages, label, place, match, builds, traces: example };
}

export function exportJson(content: ExportContent, snippets: Snippets): object {
  if ('id' in content) return groupJson(content, snippets);
  if ('traces' in content) {
    const traces = content.traces.map((trace) => withSnippets(trace, snippets));
    return { ...reportJson({ ...content, traces: [] }), traces };
  }
  const { crashes, groupCount, ungrouped, groups } = content;
  return {
    crashes,
    groupCount,
    ungrouped,
    groups: groups.map((group) => groupJson(group, snippets)),
  };
}
