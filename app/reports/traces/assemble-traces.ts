import { isRamModule } from '../frames/react-native';
import { hasWords, type Line } from '../lines/line';
import { isCodeExcerpt } from '../lines/notices';
import type { RawFrame, RawReport } from '../raw-trace';
import { joinText, ReportBuilder } from '../report-builder';
import {
  endsFirefoxEntry,
  isConsoleTrace,
  isEntryPlace,
  isMinified,
  startsFirefoxEntry,
  traceOfCollapsedEntry,
  withErrorPlace,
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
import { findHeading, type Heading } from './message';
import { Relations } from './relation';
import { continuesRun, isTrace } from './runs';

/** With no message to mark its start, this many lines above a stack count as part of it. */
const LINES_ABOVE_STACK = 3;
const PLACE_FIELDS = ['file', 'line', 'column'] as const;

/** An excerpt of source keeps its numbers, which look like a log's prefix. */
function textOf({ raw, content }: Line): string {
  return isCodeExcerpt(raw) ? raw.trimEnd() : content;
}

function framesOf(run: readonly Line[]): RawFrame[] {
  const frames: RawFrame[] = [];
  const gap: Line[] = [];
  for (const line of run) {
    if (!line.candidate) {
      if (line.content !== '' || isCodeExcerpt(line.raw)) gap.push(line);
      continue;
    }
    const { frame } = line.candidate;
    const last = gap.length > 0 ? frames.pop() : undefined;
    if (last) frames.push({ ...last, textAfter: gap.map(textOf).join('\n') });
    frames.push(last && isGapBetween(gap.splice(0), line) ? afterGap(frame) : frame);
  }
  return frames;
}

/** Newer overlays of Next.js list the frame in the source's heading again, in its place in the stack. */
function repeatedHeadingLength(run: readonly Line[]): number {
  const heading = run[0]?.candidate;
  if (heading?.style !== 'source-heading') return 0;
  const isSame = ({ candidate }: Line): boolean =>
    candidate?.style === 'two-lines' &&
    PLACE_FIELDS.every((key) => candidate.frame[key] === heading.frame[key]);
  return run.some(isSame) ? run.findIndex(({ candidate }) => candidate?.style === 'two-lines') : 0;
}

/** React Native ends a message with `, stack:`, and names a file only in a RAM bundle. */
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

class Assembler {
  private readonly report = new ReportBuilder();
  private readonly relations = new Relations();
  /** The run of the last trace, to which a console may add a trace of its own. */
  private previous: readonly Line[] = [];
  /** The text between the last trace and the run. */
  private above: Line[] = [];
  private run: Line[] = [];
  /** The text since the run's last frame. */
  private gap: Line[] = [];

  add(line: Line): void {
    if (!line.candidate || isEntryPlace(this.run, this.gap, line)) {
      this.gap.push(line.candidate ? { ...line, candidate: null } : line);
      return;
    }
    // It is the end of the message, and no trace of its own.
    if (startsFirefoxEntry(this.run, this.gap, line)) this.above.push(...this.run.splice(0));
    if (!continuesRun(this.run, this.gap, line)) this.closeRun();
    if (this.gap.length > 0) this.run.push(...this.gap.splice(0));
    this.run.push(line);
  }

  finish(): RawReport {
    this.closeRun();
    this.addEntries(this.above);
    return this.report.finish();
  }

  private closeRun(): void {
    if (isConsoleTrace(this.previous, this.above, this.run)) {
      this.addConsoleTrace();
    } else if (isTrace(this.run, this.above) || endsFirefoxEntry(this.run, this.gap)) {
      this.addTrace();
      this.previous = this.run;
    } else {
      for (const line of this.run.splice(0)) this.above.push(line);
      for (const line of this.gap.splice(0)) this.above.push(line);
      return;
    }
    [this.above, this.run, this.gap] = [this.gap, [], []];
  }

  private addConsoleTrace(): void {
    this.keepAsText(this.above);
    // With no columns, its frames would be wrong guesses at those that the stack has placed.
    if (isMinified(this.previous) || isMinified(this.run)) {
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
    const heading = findHeading(this.above, first);
    const { message } = heading;
    const relation = this.relations.next(heading, this.above, this.run);
    const frames = markHermes(message, this.framesUnder(heading, first));
    const textBetween = joinText(heading.between.map((line) => line.raw));
    this.addEntries(heading.before);
    if (relation !== 'cause' && hasWords(heading.lead)) this.report.addText(heading.lead);
    this.report.addTrace({
      message,
      frames,
      ...(relation && { relation }),
      ...(textBetween && { textBetween }),
    });
  }

  private framesUnder(heading: Heading, first: Line): readonly RawFrame[] {
    const { above, run, gap } = this;
    const printed = markRamModules(above, framesOf(run));
    if (isOldestFirst(above)) return reversed(printed);
    const text = heading.message === '' ? above.slice(-LINES_ABOVE_STACK) : heading.between;
    if (hasHiddenFrames(text, run, gap)) return printed.map(afterGap);
    return withErrorPlace(
      isGapAbove(text, first) ? withGapAbove(printed) : printed,
      heading,
      run,
      gap,
    );
  }

  /** The text between two traces, in which a console may show an error with no stack. */
  private addEntries(lines: readonly Line[]): void {
    for (const line of lines) {
      const trace = traceOfCollapsedEntry(line);
      if (trace) this.report.addTrace(trace);
      else this.report.addText(line.raw);
    }
  }

  private keepAsText(lines: readonly Line[]): void {
    for (const line of lines) this.report.addText(line.raw);
  }
}

/** Gathers runs of frames into traces, each with the message above it. */
export function assembleTraces(lines: Iterable<Line>): RawReport {
  const assembler = new Assembler();
  for (const line of lines) assembler.add(line);
  return assembler.finish();
}
