import type { Snippets } from '../export-content';
import { withSnippets } from '../json';
import type { AnsweredGroup, LogContent } from './log-content';

// Programs rely on these shapes: add fields, and never change one.

function groupJson(
  { id, count, message, messages, label, place, match, builds, traces }: AnsweredGroup,
  snippets: Snippets,
): object {
  const example = withSnippets(traces, snippets);
  return { id, count, message, messages, label, place, match, builds, traces: example };
}

export function logJson(content: LogContent, snippets: Snippets): object {
  if ('id' in content) return groupJson(content, snippets);
  const { crashes, groupCount, ungrouped, groups } = content;
  return {
    crashes,
    groupCount,
    ungrouped,
    groups: groups.map((group) => groupJson(group, snippets)),
  };
}
