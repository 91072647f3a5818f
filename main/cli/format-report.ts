import { describeCertainty } from '../../app/api/present/confidence-text';
import {
  describeFolded,
  describeNameOrigin,
  describeOmitted,
  firstOwnFrame,
  formatFit,
  formatHead,
  formatOriginal,
  formatRawFrame,
  formatRawLocation,
  NO_TRACE_FOUND,
  reasonsToShow,
} from '../../app/api/present/frame-text';
import { isSurelyLibrary } from '../../app/api/present/trim-frames';
import type { BuildChoice, Frame, Report, Trace } from '../../app/api/report';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { sanitize } from '../../app/base/wording/sanitize';
import { INDENT, reasonLines, sourceLines, withVerdict } from './format-answer';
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

function buildLines(choice: BuildChoice): string[] {
  const { options, winner, certainty, doubts, correction, tie } = choice;
  const [first, second] = options;
  if (!winner || !first || !certainty) return [];
  const describe = (option = first): string =>
    [option.name, formatFit(option)].filter(Boolean).join(', ');
  // Say why the build was chosen, unless it is the only build with that path. A proven build and a
  // tie have their own explanations.
  const isExplained = certainty.level === 'proven' || tie !== null;
  const sentences = [
    `Build: ${describe()}, ${certainty.level}.`,
    (second || winner.basis !== 'path') && !isExplained && winner.why,
    second && !tie && `Runner-up: ${describe(second)}.`,
  ];
  const correctionHint =
    correction && !correction.isApplied ? [`${correction.text} Add --correct to use that.`] : [];
  return [
    ...greyLines(sentences.filter(Boolean).join(' '), '  '),
    ...greyLines(describeCertainty(choice), '  '),
    ...[...doubts.map(({ text }) => text), ...correctionHint].map((text) =>
      colours.yellow(`  ! ${sanitize(text)}`),
    ),
  ];
}

function frameLines(frame: Frame, reasons: readonly string[] = []): string[] {
  const { raw, original, label, match } = frame;
  const location = sanitize(original ? formatOriginal(original) : formatRawLocation(raw));
  if (isSurelyLibrary(frame)) {
    return [colours.gray(`  – ${sanitize(label)}  ${location || 'native'}`)];
  }
  const nameOriginText = frame.nameOrigin === 'source' ? null : describeNameOrigin(frame);
  const folded = describeFolded(frame);

  return [
    withVerdict(
      match,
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

function traceLines(workspace: Workspace, trace: Trace, context: number): string[] {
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
    ...trace.builds.flatMap(buildLines),
    ...frames.flatMap((frame) => [
      ...frameLines(frame, reasons.get(frame)),
      ...source(frame),
      ...greyLines(frame.raw.textAfter, '  '),
    ]),
    ...greyLines(describeOmitted(trace), '  '),
  ];
}

export function reportLines(
  workspace: Workspace,
  { traces, textAfter }: Report,
  context: number,
): string[] {
  if (traces.length === 0) return [NO_TRACE_FOUND];
  const blocks = traces.flatMap((trace, index) => [
    ...(index > 0 ? [''] : []),
    ...traceLines(workspace, trace, context),
  ]);
  return [...blocks, ...greyLines(textAfter)];
}
