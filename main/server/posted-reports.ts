import { setTimeout } from 'node:timers/promises';
import { keptText } from '../../app/api/present/kept-text';
import { attemptAsync } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import type { History, NewReport } from '../storage/history';

const REST_MILLISECONDS = 50;

/** Takes posted reports into the history at the disk's pace. No answer waits for it. */
export class PostedReports {
  private readonly waiting: NewReport[] = [];
  private isWriting = false;

  constructor(private readonly history: History) {}

  add(report: Omit<NewReport, 'origin' | 'isCut'>): void {
    const { text, isCut } = keptText(report.text);
    // A slice would keep the whole body alive, so the part that is kept is copied.
    const copy = isCut ? Buffer.from(text).toString() : text;
    const message = Buffer.from(report.message).toString();
    this.waiting.push({ ...report, origin: 'posted', message, text: copy, isCut });
    if (this.waiting.length > KEPT.waitingReports) this.waiting.shift();
    if (!this.isWriting) this.write();
  }

  private async write(): Promise<void> {
    this.isWriting = true;
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) {
      const report = next;
      await attemptAsync(() => this.history.keepReport(report));
      await setTimeout(REST_MILLISECONDS);
    }
    this.isWriting = false;
  }
}
