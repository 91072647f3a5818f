import { isRamModule } from '../frames/react-native';
import { hasWords, type Line } from '../lines/line';
import { isCodeExcerpt } from '../lines/notices';
import { type FramelessTrace, framelessTraceAt, repeatsMessage } from '../messages/frameless';
import type { ParseOptions, RawFrame, RawReport } from '../raw-trace';
import { joinText, ReportBuilder } from '../report-builder';
import { findTime } from '../time/find-time';
import type { LogTime } from '../time/log-time';
import {
  endsFirefoxEntry,
  isConsoleTrace,
  isEntryLocation,
  isMinified,
  startsFirefoxEntry,
  traceOfCollapsedEntry,
  withErrorLocation,
} from './console-copy';
import { markHermes } from './hermes';
import {
  afterGap,
  hasHiddenFrames,
  isGapAbove,
  isGapBetween,
  reversed,
  withGapAbove,
} from './lost-frames';
import { findMessage, type MessageBlock } from './message';
import { RelationTracker } from './relation';
import { continuesRun, isTrace } from './runs';

/** This many lines above a stack are searched for notices of lost frames, and for its message again. */
const LINES_ABOVE_STACK = 3;
const LOCATION_FIELDS = ['file', 'line', 'column'] as const;

/** A source excerpt is kept whole, because its line numbers were taken for a log prefix. */
function keptText({ raw, content }: Line): string {
  return isCodeExcerpt(raw) ? raw.trimEnd() : content;
}

function framesOf(run: readonly Line[]): RawFrame[] {
  const frames: RawFrame[] = [];
  const between: Line[] = [];
  for (const line of run) {
    if (!line.candidate) {
      if (line.content !== '' || isCodeExcerpt(line.raw)) between.push(line);
      continue;
    }
    const { frame } = line.candidate;
    const last = between.length > 0 ? frames.pop() : undefined;
    if (last) frames.push({ ...last, textAfter: between.map(keptText).join('\n') });
    frames.push(last && isGapBetween(between.splice(0), line) ? afterGap(frame) : frame);
  }
  return frames;
}

/**
 * Newer Next.js overlays show one frame twice: as the heading of the source excerpt, and in the
 * stack. Returns how many lines to drop from the start of the run, so that it counts once.
 */
function repeatedHeadingLength(run: readonly Line[]): number {
  const heading = run[0]?.candidate;
  if (heading?.style !== 'source-heading') return 0;
  const isSame = ({ candidate }: Line): boolean =>
    candidate?.style === 'two-lines' &&
    LOCATION_FIELDS.every((key) => candidate.frame[key] === heading.frame[key]);
  return run.some(isSame) ? run.findIndex(({ candidate }) => candidate?.style === 'two-lines') : 0;
}

/**
 * React Native ends a message with `, stack:`, and then names a file only for a module of a RAM
 * bundle. Marks the columns of those frames as 0-based.
 */
function markRamModules(above: readonly Line[], frames: RawFrame[]): RawFrame[] {
  if (!above.at(-1)?.content.endsWith(', stack:')) return frames;
  return frames.map((frame) =>
    isRamModule(frame.file ?? '') && !frame.text.startsWith('at ')
      ? { ...frame, columnBase: 0 }
      : frame,
  );
}

/** Rollbar can print a script's frames in Python's order. */
function isOldestFirst(above: readonly Line[]): boolean {
  return above.at(-1)?.content.startsWith('Traceback (most recent call last)') ?? false;
}

class TraceAssembler {
  private readonly report = new ReportBuilder();
  private readonly relations = new RelationTracker();
  /** The run of the last trace, to which a console may add a trace of its own. */
  private previousRun: readonly Line[] = [];
  /** The lines between the last trace and the current run. */
  private above: Line[] = [];
  /** The current run: the lines from its first frame to its latest. */
  private run: Line[] = [];
  /** The lines since the run's latest frame. */
  private below: Line[] = [];

  constructor(private readonly options: ParseOptions) {}

  add(line: Line): void {
    if (!line.candidate || isEntryLocation(this.run, this.below, line)) {
      this.below.push(line.candidate ? { ...line, candidate: null } : line);
      return;
    }
    // The run so far was only the location of a Firefox console entry, which belongs to the
    // message.
    if (startsFirefoxEntry(this.run, this.below, line)) this.above.push(...this.run.splice(0));
    if (!continuesRun(this.run, this.below, line)) this.closeRun();
    if (this.below.length > 0) this.run.push(...this.below.splice(0));
    this.run.push(line);
  }

  finish(): RawReport {
    this.closeRun();
    this.addTextBetweenTraces(this.above, '');
    return this.report.finish();
  }

  private closeRun(): void {
    if (isConsoleTrace(this.previousRun, this.above, this.run)) {
      this.addConsoleTrace();
    } else if (isTrace(this.run, this.above) || endsFirefoxEntry(this.run, this.below)) {
      this.addTrace();
      this.previousRun = this.run;
    } else {
      for (const line of this.run.splice(0)) this.above.push(line);
      for (const line of this.below.splice(0)) this.above.push(line);
      return;
    }
    this.above = this.below;
    this.run = [];
    this.below = [];
  }

  private addConsoleTrace(): void {
    this.keepAsText(this.above);
    // The console's trace has no columns, so in minified code its frames could only be guessed.
    if (isMinified(this.previousRun) || isMinified(this.run)) {
      this.keepAsText(this.run);
      return;
    }
    const frames = withGapAbove(framesOf(this.run));
    this.report.addTrace({ message: '', frames, relation: 'console-trace' });
  }

  private addTrace(): void {
    this.above.push(...this.run.splice(0, repeatedHeadingLength(this.run)));
    const [first] = this.run;
    if (!first) return;
    const messageBlock = findMessage(this.above, first);
    const { message } = messageBlock;
    const relation = this.relations.next(messageBlock, this.above, this.run);
    const frames = markHermes(message, this.framesUnder(messageBlock, first));
    const textBetween = joinText(messageBlock.between.map((line) => line.raw));
    const messagePrefix = this.above[messageBlock.before.length]?.prefix ?? '';
    this.addTextBetweenTraces(messageBlock.before, message);
    if (relation !== 'cause' && hasWords(messageBlock.leadingText))
      this.report.addText(messageBlock.leadingText);
    this.report.addTrace({
      message,
      frames,
      ...(relation && { relation }),
      ...(textBetween && { textBetween }),
      ...this.timeIn(`${messagePrefix} ${messageBlock.leadingText} ${first.prefix}`),
    });
  }

  /** Give it only text outside the message, since a time in a message is about something else. */
  private timeIn(prefixes: string): { time: LogTime } | undefined {
    const time = this.options.withTimes ? findTime(prefixes) : undefined;
    return time && { time };
  }

  private framesUnder(messageBlock: MessageBlock, first: Line): readonly RawFrame[] {
    const { above, run, below } = this;
    const printed = markRamModules(above, framesOf(run));
    if (isOldestFirst(above)) return reversed(printed);
    const text =
      messageBlock.message === '' ? above.slice(-LINES_ABOVE_STACK) : messageBlock.between;
    if (hasHiddenFrames(text, run, below)) return printed.map(afterGap);
    const frames = isGapAbove(text, first) ? withGapAbove(printed) : printed;
    return withErrorLocation(frames, messageBlock, run, below);
  }

  /**
   * Adds the lines between two traces. One may be an error with no stack: a console's entry with a
   * location, or a known message.
   */
  private addTextBetweenTraces(lines: readonly Line[], nextMessage: string): void {
    let nextIndex = 0;
    for (const [index, line] of lines.entries()) {
      if (index < nextIndex) continue;
      const collapsed = traceOfCollapsedEntry(line);
      const frameless = collapsed ? null : framelessTraceAt(line, lines[index + 1]);
      // A logger, or a ticket's title, may give the message once more just above its stack.
      const isNearStack = lines.length - index <= LINES_ABOVE_STACK;
      if (collapsed) {
        this.report.addTrace({ ...collapsed, ...this.timeIn(line.prefix) });
      } else if (frameless && !(isNearStack && repeatsMessage(frameless.trace, nextMessage))) {
        this.addFramelessTrace(frameless);
        nextIndex = index + frameless.lineCount;
      } else {
        this.report.addText(line.raw);
      }
    }
  }

  private addFramelessTrace({ leadingText, trace, trailingText }: FramelessTrace): void {
    if (hasWords(leadingText) && trace.relation !== 'cause') this.report.addText(leadingText);
    this.report.addTrace({ ...trace, ...this.timeIn(leadingText + trailingText) });
    if (hasWords(trailingText)) this.report.addText(trailingText);
  }

  private keepAsText(lines: readonly Line[]): void {
    for (const line of lines) this.report.addText(line.raw);
  }
}

/** Gathers runs of frames into traces, each with the message above it. */
export function assembleTraces(
  batches: Iterable<readonly Line[]>,
  options: ParseOptions = {},
): RawReport {
  const assembler = new TraceAssembler(options);
  for (const lines of batches) for (const line of lines) assembler.add(line);
  return assembler.finish();
}
