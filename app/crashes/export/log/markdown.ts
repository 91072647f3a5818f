import type { Fact } from '../../../api/present/crash-facts';
import {
  countCrashes,
  describeLog,
  describeMessages,
  describeNotAppCode,
  groupFacts,
  logFacts,
  logWarnings,
  splitByOrigin,
} from '../../../api/present/group-text';
import { isMismatch, plainVerdictOf } from '../../../api/present/verdict-text';
import { escapeMarkdown, inlineCode } from '../../../base/wording/markdown';
import type { Snippets } from '../export-content';
import { tracesLines } from '../markdown';
import type { AnsweredGroup, AnsweredLog, LogContent } from './log-content';

function factLines(facts: readonly Fact[]): string[] {
  return facts.flatMap(([label, text]) => [`**${label}:** ${escapeMarkdown(text)}`, '']);
}

function groupLines(group: AnsweredGroup, snippets: Snippets): string[] {
  const isNamed = group.label !== '' && !isMismatch(plainVerdictOf(group));
  return [
    `### ${countCrashes(group.count)}${isNamed ? ` in ${inlineCode(group.label)}` : ''}`,
    '',
    `Group ${inlineCode(group.id)}.`,
    '',
    ...factLines(groupFacts(group)),
    ...describeMessages(group).map((line) => `- ${inlineCode(line)}`),
    ...(group.messages.length > 1 ? [''] : []),
    'One of them:',
    '',
    ...tracesLines(group.traces, snippets),
  ];
}

function logLines(log: AnsweredLog, snippets: Snippets): string[] {
  const { app, other } = splitByOrigin(log.groups);
  return [
    describeLog(log),
    '',
    ...logWarnings(log).flatMap((text) => [`> **Warning.** ${escapeMarkdown(text)}`, '']),
    ...factLines(logFacts(log)),
    ...app.flatMap((group) => groupLines(group, snippets)),
    ...(other.length > 0 ? [`## ${describeNotAppCode(log)}`, ''] : []),
    ...other.flatMap((group) => groupLines(group, snippets)),
  ];
}

export function logMarkdown(content: LogContent, snippets: Snippets): string {
  const lines = 'id' in content ? groupLines(content, snippets) : logLines(content, snippets);
  return lines.join('\n').trimEnd();
}
