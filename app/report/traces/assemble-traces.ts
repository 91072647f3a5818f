import { hasWords, type Line } from '../lines/line';
import type { RawFrame, RawReport } from '../raw-trace';
import { ReportBuilder } from '../report-builder';
import { markHermes } from './hermes';
import { findHeading } from './message';
import { Relations } from './relation';
import { continuesRun, isTrace } from './runs';

function framesOf(run: readonly Line[]): RawFrame[] {
  const frames: RawFrame[] = [];
  for (const { candidate, content } of run) {
    if (candidate) {
      frames.push(candidate.frame);
      continue;
    }
    const last = content === '' ? undefined : frames.pop();
    if (!last) continue;
    const textAfter = last.textAfter ? `${last.textAfter}\n${content}` : content;
    frames.push({ ...last, textAfter });
  }
  return frames;
}

/** Rollbar can print a script's frames in Python's order. */
function isOldestFirst(above: readonly Line[]): boolean {
  return above.at(-1)?.content.startsWith('Traceback (most recent call last)') ?? false;
}

class Assembler {
  private readonly report = new ReportBuilder();
  private readonly relations = new Relations();
  /** The text between the last trace and the run. */
  private above: Line[] = [];
  private run: Line[] = [];
  /** The text since the run's last frame. */
  private gap: Line[] = [];

  add(line: Line): void {
    if (!line.candidate) {
      this.gap.push(line);
      return;
    }
    if (!continuesRun(this.run, this.gap, line)) this.closeRun();
    if (this.gap.length > 0) this.run.push(...this.gap.splice(0));
    this.run.push(line);
  }

  finish(): RawReport {
    this.closeRun();
    this.keepAsText(this.above);
    return this.report.finish();
  }

  private closeRun(): void {
    const [first] = this.run;
    if (first && isTrace(this.run, this.above)) {
      this.addTrace(first);
      this.above = this.gap;
    } else {
      for (const line of this.run) this.above.push(line);
      for (const line of this.gap) this.above.push(line);
    }
    this.run = [];
    this.gap = [];
  }

  private addTrace(first: Line): void {
    const heading = findHeading(this.above, first);
    const { message } = heading;
    const relation = this.relations.next(heading, this.above, this.run);
    const printed = framesOf(this.run);
    const frames = markHermes(message, isOldestFirst(this.above) ? printed.reverse() : printed);
    this.keepAsText(heading.before);
    if (relation !== 'cause' && hasWords(heading.lead)) this.report.addText(heading.lead);
    this.keepAsText(heading.between);
    this.report.addTrace(relation ? { message, frames, relation } : { message, frames });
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
