import { sanitizeLine } from '../../app/base/wording/sanitize';

/** A command that ends sooner than this shows nothing. */
const DELAY_MILLISECONDS = 500;
export const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

export interface Terminal {
  readonly columns: number;
  write(text: string): unknown;
}

/** Cuts the middle, since a count or a time comes last. A line that wrapped could not be erased. */
function fitted(text: string, columns: number): string {
  const characters = [...text];
  // A character outside ASCII may take two columns.
  const wide = characters.filter((character) => character > '~').length;
  if (characters.length + wide < columns) return text;
  const half = Math.max(Math.floor((columns - 3) / (wide > 0 ? 4 : 2)), 1);
  return [...characters.slice(0, half), '…', ...characters.slice(-half)].join('');
}

/** One line of a terminal that says what a command is doing, and is rewritten in place. */
export class ProgressLine {
  private readonly startedAt: number;
  private dueAt: number;
  private isDrawn = false;

  constructor(
    /** Null where there is no terminal. It is asked only once a line is due. */
    private readonly terminal: () => Terminal | null,
    private readonly now: () => number = Date.now,
  ) {
    this.startedAt = now();
    this.dueAt = this.startedAt + DELAY_MILLISECONDS;
  }

  /** Cheap enough to call at every step of long work. */
  show(describe: () => string): void {
    const now = this.now();
    if (now < this.dueAt) return;
    this.dueAt = now + REDRAW_MILLISECONDS;
    const terminal = this.terminal();
    if (!terminal) return;
    const seconds = Math.floor((now - this.startedAt) / 1000);
    const text = `${sanitizeLine(describe())}${seconds > 0 ? ` (${seconds} s)` : ''}`;
    terminal.write(ERASE_LINE + fitted(text, terminal.columns || 80));
    this.isDrawn = true;
  }

  clear(): void {
    if (this.isDrawn) this.terminal()?.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
