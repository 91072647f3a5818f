import { setTimeout } from 'node:timers/promises';
import { truncateForHistory } from '../../app/api/present/history-text';
import { attemptAsync } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import type { History, NewReport } from '../storage/history';

const PAUSE_BETWEEN_WRITES_MILLISECONDS = 50;

/**
 * Saves posted reports to the history in the background, one at a time, so that no response waits
 * for the disk.
 */
export class PostedReports {
  private readonly queue: NewReport[] = [];
  private isWriting = false;

  constructor(private readonly history: History) {}

  add(report: Omit<NewReport, 'origin' | 'isCut'>): void {
    const { text, isCut } = truncateForHistory(report.text);
    // In V8 a slice keeps the whole original string in memory, so copy the text.
    const copy = isCut ? Buffer.from(text).toString() : text;
    const message = Buffer.from(report.message).toString();
    this.queue.push({ ...report, origin: 'posted', message, text: copy, isCut });
    if (this.queue.length > KEPT.waitingReports) this.queue.shift();
    if (!this.isWriting) this.drainQueue();
  }

  private async drainQueue(): Promise<void> {
    this.isWriting = true;
    for (let next = this.queue.shift(); next; next = this.queue.shift()) {
      const report = next;
      await attemptAsync(() => this.history.keepReport(report));
      await setTimeout(PAUSE_BETWEEN_WRITES_MILLISECONDS);
    }
    this.isWriting = false;
  }
}
