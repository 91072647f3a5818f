import { withFields } from '../base/support/with-fields';
import type { RawReport, RawTrace } from './raw-trace';

/** Joins lines, without the blank ones at either end. The first line keeps its indentation. */
export function joinText(lines: readonly string[]): string {
  if (lines.length === 0) return '';
  const text = lines.join('\n').trimEnd();
  const firstCharacter = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf('\n', firstCharacter) + 1);
}

/** Collects traces and the text around them, in the order in which they are met. */
export class ReportBuilder {
  private readonly traces: RawTrace[] = [];
  private readonly pendingText: string[] = [];

  addText(text: string): void {
    this.pendingText.push(text);
  }

  addTrace(trace: RawTrace): void {
    if (trace.textBefore) this.addText(trace.textBefore);
    const textBefore = this.takeText();
    this.traces.push(textBefore ? withFields(trace, { textBefore }) : trace);
  }

  addReport(report: RawReport): void {
    for (const trace of report.traces) this.addTrace(trace);
    if (report.textAfter) this.addText(report.textAfter);
  }

  finish(): RawReport {
    return { traces: this.traces, textAfter: this.takeText() };
  }

  private takeText(): string {
    return joinText(this.pendingText.splice(0));
  }
}
