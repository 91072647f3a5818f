import {
  countCrashes,
  describeBuilds,
  describeLog,
  describeMessages,
} from '../../../api/present/group-text';
import type { Snippets } from '../export-content';
import { escapeMarkdown, inlineCode, tracesLines } from '../markdown';
import type { AnsweredGroup, LogContent } from './log-content';

function groupLines(group: AnsweredGroup, snippets: Snippets): string[] {
  const builds = describeBuilds(group);
  return [
    `### ${countCrashes(group.count)}${group.label && ` in ${inlineCode(group.label)}`}`,
    '',
    `Group ${inlineCode(group.id)}${builds && `, seen in ${escapeMarkdown(builds)}`}.`,
    '',
    ...describeMessages(group).map((line) => `- ${inlineCode(line)}`),
    ...(group.messages.length > 1 ? [''] : []),
    'One of them:',
    '',
    ...tracesLines(group.traces, snippets),
  ];
}

function linesOf(content: LogContent, snippets: Snippets): string[] {
  if ('id' in content) return groupLines(content, snippets);
  return [
    describeLog(content),
    '',
    ...content.groups.flatMap((group) => groupLines(group, snippets)),
  ];
}

export function logMarkdown(content: LogContent, snippets: Snippets): string {
  return linesOf(content, snippets).join('\n').trimEnd();
}
