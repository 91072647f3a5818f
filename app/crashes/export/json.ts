import { reportJson, traceJson } from '../../api/present/contract-json';
import type { Trace } from '../../api/report';
import type { AnsweredGroup, Handover, Snippets } from './export-content';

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

export function handoverJson(handover: Handover, snippets: Snippets): object {
  if ('id' in handover) return groupJson(handover, snippets);
  if ('traces' in handover) {
    const traces = handover.traces.map((trace) => withSnippets(trace, snippets));
    return { ...reportJson({ ...handover, traces: [] }), traces };
  }
  const { crashes, groupCount, ungrouped, groups } = handover;
  return {
    crashes,
    groupCount,
    ungrouped,
    groups: groups.map((group) => groupJson(group, snippets)),
  };
}
