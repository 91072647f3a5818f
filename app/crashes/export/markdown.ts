import { type ChangeBlock, changeBlocksOf } from '../../api/present/changes-text';
import { confidenceTextOf } from '../../api/present/confidence-text';
import { factsOf } from '../../api/present/crash-facts';
import { summariseCrash } from '../../api/present/crash-summary';
import {
  describeOmitted,
  formatHead,
  formatOriginal,
  formatRawLocation,
  reasonsToShow,
} from '../../api/present/frame-text';
import { plainVerdictOf, VERDICT_TEXTS } from '../../api/present/verdict-text';
import type { BuildChoice, Frame, Report, Trace } from '../../api/report';
import { codeBlock, escapeMarkdown, inlineCode } from '../../base/wording/markdown';
import { splitCrashes } from '../../reports/crashes';
import { type Snippets, snippetLines } from './export-content';

function buildLines(choice: BuildChoice): string[] {
  const { options, certainty } = choice;
  const [build] = options;
  if (!certainty || !build) return [];
  const debugId = build.debugId ? `, debug ID ${inlineCode(build.debugId)}` : '';
  const confidence = confidenceTextOf(choice).words.toLowerCase();
  return [`Build: ${inlineCode(build.name)}${debugId}, ${confidence}.`, ''];
}

function frameLines(
  frame: Frame,
  number: number,
  reasons: readonly string[],
  snippets: Snippets,
): string[] {
  const { raw, original, label, isNameGuessed } = frame;
  const place = original ? formatOriginal(original) : formatRawLocation(raw);
  const { words, tone } = VERDICT_TEXTS[plainVerdictOf(frame)];
  const verdict = tone === 'caution' || tone === 'bad' ? `**${words}**` : words;
  const marker = `${number}. `;
  const snippet = snippetLines(snippets(frame)).join('\n');
  const details = [
    ...reasons.map((text) => `- ${escapeMarkdown(text)}`),
    ...(snippet ? ['', ...codeBlock(snippet), ''] : []),
  ];
  return [
    `${marker}${inlineCode(label)}${isNameGuessed ? ' (name guessed)' : ''}${place && ` at ${inlineCode(place)}`}: ${verdict}`,
    ...details.map((line) => line && ' '.repeat(marker.length) + line),
  ];
}

function traceLines(trace: Trace, warnings: readonly string[], snippets: Snippets): string[] {
  const thrown = trace.translatedMessage ? `\n(as thrown: ${trace.message})` : '';
  const head = formatHead(trace) + thrown;
  const reasons = reasonsToShow(trace);
  const isNew = (text: string): boolean => !warnings.includes(text);
  const omitted = describeOmitted(trace);
  return [
    ...(head ? [...codeBlock(head), ''] : []),
    ...(trace.textBetween ? [...codeBlock(trace.textBetween), ''] : []),
    ...trace.builds.flatMap(buildLines),
    ...trace.frames.flatMap((frame, index) =>
      frameLines(frame, index + 1, (reasons.get(frame) ?? []).filter(isNew), snippets),
    ),
    ...(omitted ? ['', omitted] : []),
    '',
  ];
}

function changeLines({ heading, remarks, diff }: ChangeBlock): string[] {
  const details = diff.length > 0 ? ['', ...codeBlock(diff.join('\n'), 'diff'), ''] : [];
  return [
    `- ${[`${heading}.`, ...remarks].map(escapeMarkdown).join(' ')}`,
    ...details.map((line) => line && `  ${line}`),
  ];
}

function crashLines(traces: readonly Trace[], snippets: Snippets): string[] {
  const summary = summariseCrash(traces);
  const [opening, ...rest] = summary.sentences.map(escapeMarkdown);
  const changes = changeBlocksOf(traces).flatMap(changeLines);
  const paragraphs = [
    [`**${opening}**`, ...rest].join(' '),
    ...summary.warnings.map((text) => `> **Warning.** ${escapeMarkdown(text)}`),
    ...factsOf(traces, summary).map(([label, text]) => `**${label}:** ${escapeMarkdown(text)}`),
  ];
  return [
    ...paragraphs.flatMap((paragraph) => [paragraph, '']),
    ...traces.flatMap((trace) => traceLines(trace, summary.warnings, snippets)),
    ...changes,
    ...(changes.length > 0 ? [''] : []),
  ];
}

export function tracesLines(traces: readonly Trace[], snippets: Snippets): string[] {
  return splitCrashes(traces).flatMap((crash, index) => [
    ...(index > 0 ? ['---', ''] : []),
    ...crashLines(crash, snippets),
  ]);
}

/** For a ticket, with each frame's verdict. */
export function toMarkdown({ traces }: Report, snippets: Snippets): string {
  return tracesLines(traces, snippets).join('\n').trimEnd();
}
