import { changeBlocksOf } from '../../api/present/changes-text';
import { factsOf } from '../../api/present/crash-facts';
import { summariseCrash } from '../../api/present/crash-summary';
import {
  describeOmitted,
  formatHead,
  formatOriginal,
  formatRawFrame,
  formatRawLocation,
  NO_TRACE_FOUND,
  reasonsToShow,
} from '../../api/present/frame-text';
import { plainVerdictOf, VERDICT_TEXTS } from '../../api/present/verdict-text';
import type { Frame, Trace } from '../../api/report';
import { sanitizeLine } from '../../base/wording/sanitize';
import { splitCrashes } from '../../reports/crashes';
import { type Snippets, snippetLines } from './export-content';

// Nothing here depends on markup or on aligned columns, so it reads the same in any ticket system.

const INDENT = '   ';

function frameLine(frame: Frame): string {
  const { raw, original, label, isNameGuessed, isLibrary } = frame;
  const verdict = plainVerdictOf(frame);
  const place = original ? formatOriginal(original) : formatRawLocation(raw);
  const remarks = [
    verdict !== 'found' && VERDICT_TEXTS[verdict].words,
    isNameGuessed && 'Name guessed',
    isLibrary && original && 'Library',
  ].flatMap((remark) => (remark ? ` [${remark}]` : []));
  return `${label}${place && ` at ${place}`}${remarks.join('')}`;
}

function traceLines(trace: Trace, warnings: readonly string[], snippets: Snippets): string[] {
  const reasons = reasonsToShow(trace);
  const detailsOf = (frame: Frame): string[] => [
    // With the position as printed, the reader can look a doubtful frame up again.
    ...(frame.match === 'approximate' ? [formatRawFrame(frame)] : []),
    ...(reasons.get(frame) ?? []).filter((text) => !warnings.includes(text)),
    ...snippetLines(snippets(frame)),
  ];
  return [
    ...formatHead(trace).split('\n'),
    trace.translatedMessage ? `(as thrown: ${trace.message})` : '',
    ...trace.frames.flatMap((frame, index) => [
      `${index + 1}. ${frameLine(frame)}`,
      ...detailsOf(frame).map((line) => INDENT + line),
    ]),
    describeOmitted(trace) ?? '',
  ].filter(Boolean);
}

function crashText(traces: readonly Trace[], snippets: Snippets): string {
  const summary = summariseCrash(traces);
  const { sentences, warnings } = summary;
  const paragraphs = [
    [sentences.join(' ')],
    warnings.map((text) => `Warning: ${text}`),
    factsOf(traces, summary).map(([label, text]) => `${label}: ${text}`),
    ...traces.map((trace) => traceLines(trace, warnings, snippets)),
    changeBlocksOf(traces).flatMap(({ heading, remarks, diff }) => [
      heading,
      ...[...remarks, ...diff].map((line) => INDENT + line.replaceAll('\t', '  ')),
    ]),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(sanitizeLine).join('\n'))
    .join('\n\n');
}

/** For each crash: the answer with its release, every warning, and then the frames. */
export function ticketText(traces: readonly Trace[], snippets: Snippets): string {
  const crashes = splitCrashes(traces).map((crash) => crashText(crash, snippets));
  if (crashes.length <= 1) return crashes[0] ?? NO_TRACE_FOUND;
  return crashes.map((text, at) => `Crash ${at + 1} of ${crashes.length}\n${text}`).join('\n\n');
}
