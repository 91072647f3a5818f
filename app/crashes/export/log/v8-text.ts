import {
  countCrashes,
  describeBuilds,
  describeLog,
  describeMessages,
  logWarnings,
} from '../../../api/present/group-text';
import { sanitizeLine } from '../../../base/wording/sanitize';
import type { Snippets } from '../export-content';
import { tracesText } from '../v8-text';
import type { AnsweredGroup, LogContent } from './log-content';

function groupText(group: AnsweredGroup, snippets: Snippets): string {
  const heading = [countCrashes(group.count), describeBuilds(group)].filter(Boolean).join(' in ');
  const lines = [`Group ${group.id}: ${heading}`, ...describeMessages(group)].map(sanitizeLine);
  return [...lines, tracesText(group.traces, snippets)].join('\n');
}

export function logV8Text(content: LogContent, snippets: Snippets): string {
  if ('id' in content) return groupText(content, snippets);
  return [
    describeLog(content),
    ...logWarnings(content).map((text) => sanitizeLine(`Warning: ${text}`)),
    ...content.groups.map((group) => groupText(group, snippets)),
  ].join('\n\n');
}
