import { changeBlocksOf } from '../../app/api/present/changes-text';
import {
  confidenceTextOf,
  describeCertainty,
  describeOption,
} from '../../app/api/present/confidence-text';
import { factsOf } from '../../app/api/present/crash-facts';
import { type CrashSummary, summariseCrash } from '../../app/api/present/crash-summary';
import {
  describeFolded,
  describeNameOrigin,
  describeOmitted,
  firstOwnFrame,
  formatHead,
  formatOriginal,
  formatRawFrame,
  formatRawLocation,
  NO_TRACE_FOUND,
  reasonsToShow,
} from '../../app/api/present/frame-text';
import { isSurelyLibrary } from '../../app/api/present/trim-frames';
import { plainVerdictOf, VERDICT_TEXTS } from '../../app/api/present/verdict-text';
import type { BuildChoice, Frame, Report, Trace } from '../../app/api/report';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { sanitize, sanitizeLine } from '../../app/base/wording/sanitize';
import { splitCrashes } from '../../app/reports/crashes';
import { INDENT, reasonLines, sourceLines, TONE_COLOURS, withVerdict } from './format-answer';
import { colours } from './output';

/**
 * Node prints the source line that threw above a crash. In minified code that can be a whole
 * bundle.
 */
const MAX_GREY_LINE_LENGTH = 300;

/** Secondary text, such as the log around a trace: grey, with long lines clipped. */
function greyLines(text: string | undefined, indent = ''): string[] {
  const clip = (line: string): string =>
    line.length > MAX_GREY_LINE_LENGTH ? `${line.slice(0, MAX_GREY_LINE_LENGTH).trimEnd()}…` : line;
  return text ? text.split('\n').map((line) => indent + colours.gray(sanitize(clip(line)))) : [];
}

function summaryLines(traces: readonly Trace[], summary: CrashSummary): string[] {
  const [opening = '', ...rest] = summary.sentences.map(sanitizeLine);
  const paint = summary.tone === 'neutral' ? String : TONE_COLOURS[summary.tone];
  return [
    colours.bold(paint(opening)),
    ...(rest.length > 0 ? [rest.join(' ')] : []),
    ...summary.warnings.map((text) => colours.yellow(`! ${sanitizeLine(text)}`)),
    ...factsOf(traces, summary).map(([label, text]) => `${label}: ${sanitizeLine(text)}`),
  ];
}

function buildLines(choice: BuildChoice, { release }: CrashSummary): string[] {
  const { options, winner, certainty, correction, tie } = choice;
  const [first, second] = options;
  if (!first || !certainty) return [];
  // Say why the build was chosen, unless it is the only build with that path. A proven build and a
  // tie have their own explanations.
  const isExplained = certainty.level === 'proven' || tie !== null;
  const needsAction = certainty.next !== null || tie !== null;
  const advice = describeCertainty(choice);
  const sentences = [
    `Build: ${describeOption(first)}, ${confidenceTextOf(choice).words.toLowerCase()}.`,
    (second || winner?.basis !== 'path') && !isExplained && winner?.why,
    second && !tie && `Next best: ${describeOption(second)}.`,
    needsAction && advice !== release?.why && advice,
  ];
  const hint =
    correction && !correction.isApplied ? [`${correction.text} Add --correct to use that.`] : [];
  return [
    ...greyLines(sentences.filter(Boolean).join(' '), '  '),
    ...hint.map((text) => colours.yellow(`  ! ${sanitize(text)}`)),
  ];
}

function frameLines(frame: Frame, reasons: readonly string[] = []): string[] {
  const { raw, original, label, match } = frame;
  const location = sanitize(original ? formatOriginal(original) : formatRawLocation(raw));
  if (isSurelyLibrary(frame)) {
    return [
      colours.gray(
        `  – ${sanitize(label)}  ${location || VERDICT_TEXTS[plainVerdictOf(frame)].words}`,
      ),
    ];
  }
  const nameOriginText = frame.nameOrigin === 'source' ? null : describeNameOrigin(frame);
  const folded = describeFolded(frame);

  return [
    withVerdict(
      frame,
      `${colours.bold(sanitize(label))}  ${original ? colours.cyan(location) : location}`,
    ),
    ...greyLines(
      original
        ? [formatRawFrame(frame), nameOriginText, folded].filter(Boolean).join(', ')
        : undefined,
      INDENT,
    ),
    ...reasonLines(match, reasons),
  ];
}

function traceLines(
  workspace: Workspace,
  trace: Trace,
  summary: CrashSummary,
  context: number,
): string[] {
  const { message, translatedMessage, frames } = trace;
  const head = formatHead(trace);
  const reasons = reasonsToShow(trace);
  const crashSite = firstOwnFrame([trace]);
  const source = (frame: Frame): string[] => {
    if (!frame.generated || (frame.isLibrary && frame !== crashSite)) return [];
    return sourceLines(workspace, frame.generated.build, frame, frame === crashSite ? context : 0);
  };
  return [
    ...greyLines(trace.textBefore),
    ...(head ? [colours.bold(colours.red(sanitize(head)))] : []),
    ...greyLines(translatedMessage ? `as thrown: ${message}` : undefined, '  '),
    ...greyLines(trace.textBetween),
    ...trace.builds.flatMap((choice) => buildLines(choice, summary)),
    ...frames.flatMap((frame) => [
      ...frameLines(
        frame,
        reasons.get(frame)?.filter((text) => !summary.warnings.includes(text)),
      ),
      ...source(frame),
      ...greyLines(frame.raw.textAfter, '  '),
    ]),
    ...greyLines(describeOmitted(trace), '  '),
  ];
}

function changeLines(crash: readonly Trace[]): string[] {
  const paint = (line: string): string => {
    if (line.startsWith('+')) return colours.green(line);
    return line.startsWith('-') ? colours.red(line) : colours.gray(line);
  };
  const lines = changeBlocksOf(crash).flatMap(({ heading, remarks, diff }) => [
    colours.bold(sanitizeLine(heading)),
    ...remarks.map((text) => INDENT + sanitizeLine(text)),
    ...diff.map((line) => INDENT + paint(sanitize(line))),
  ]);
  return lines.length > 0 ? ['', ...lines] : [];
}

export function reportLines(
  workspace: Workspace,
  { traces, textAfter }: Report,
  context: number,
): string[] {
  if (traces.length === 0) return [NO_TRACE_FOUND];
  const blocks = splitCrashes(traces).flatMap((crash, index) => {
    const summary = summariseCrash(crash);
    return [
      ...(index > 0 ? [''] : []),
      ...summaryLines(crash, summary),
      ...crash.flatMap((trace) => ['', ...traceLines(workspace, trace, summary, context)]),
      ...changeLines(crash),
    ];
  });
  return [...blocks, ...greyLines(textAfter)];
}
