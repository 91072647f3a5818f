import { type Fact, factsOf } from '../../../api/present/crash-facts';
import { summariseCrash } from '../../../api/present/crash-summary';
import {
  countCrashes,
  describeLog,
  describeMessages,
  describeNotAppCode,
  describeOrigin,
  groupFacts,
  logFacts,
  logWarnings,
  splitByOrigin,
} from '../../../api/present/group-text';
import { plural } from '../../../base/wording/quantities';
import { sanitizeLine } from '../../../base/wording/sanitize';
import type { Snippets } from '../export-content';
import { ticketText } from '../ticket';
import type { AnsweredGroup, AnsweredLog, LogContent } from './log-content';

/** Ticket systems limit a description's length. The other formats list every group. */
const MAX_GROUPS_LISTED = 30;

function factLines(facts: readonly Fact[]): string[] {
  return facts.map(([label, text]) => `${label}: ${text}`);
}

function joinParagraphs(paragraphs: readonly string[][]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(sanitizeLine).join('\n'))
    .join('\n\n');
}

function entryLines(group: AnsweredGroup, number: number, log: AnsweredLog): string[] {
  const summary = summariseCrash(group.traces);
  const { headline, place, details } = summary;
  const answer = [headline, place && `at ${place}`, place && describeOrigin(group, log)];
  const lines = [
    ...details,
    ...(group.messages.length > 1 ? describeMessages(group) : [group.message]),
    ...factLines([...groupFacts(group), ...factsOf(group.traces, summary)]),
  ];
  return [
    `${number}. ${countCrashes(group.count)}: ${answer.filter(Boolean).join(', ')}.`,
    ...lines.filter(Boolean).map((line) => `   ${line}`),
  ];
}

function entries(groups: readonly AnsweredGroup[], log: AnsweredLog): string[][] {
  const rest = groups.length - MAX_GROUPS_LISTED;
  return [
    ...groups.slice(0, MAX_GROUPS_LISTED).map((group, index) => entryLines(group, index + 1, log)),
    rest > 0 ? [`Not listed: ${plural(rest, 'smaller group')}.`] : [],
  ];
}

function wholeLog(log: AnsweredLog): string {
  const { app, other } = splitByOrigin(log.groups);
  return joinParagraphs([
    [describeLog(log), ...factLines(logFacts(log))],
    logWarnings(log).map((text) => `Warning: ${text}`),
    ...entries(app, log),
    other.length > 0 ? [describeNotAppCode(log)] : [],
    ...entries(other, log),
  ]);
}

/** A log as a list of answers, or one group with the whole ticket of one of its crashes. */
export function logTicket(content: LogContent, snippets: Snippets): string {
  if (!('id' in content)) return wholeLog(content);
  const counts = joinParagraphs([
    [
      `The log has ${countCrashes(content.count)} like this.`,
      ...factLines(groupFacts(content)),
      ...describeMessages(content),
    ],
  ]);
  return `${ticketText(content.traces, snippets)}\n\n${counts}`;
}
