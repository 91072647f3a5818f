import { createColors } from 'picocolors';
import type { Reason } from '../../app/failure';

export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return process.stdout.isTTY === true && TERM !== 'dumb';
}

export const colours = createColors(wantsColour());

/** Text from a report or a map must not drive the terminal, so its control characters show. */
export function inert(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJson(value: object): void {
  printLines([JSON.stringify(value)]);
}

export function warn({ text }: Reason): void {
  process.stderr.write(`mapscope: ${inert(text)}\n`);
}

export function reportFailure(reason: Reason): void {
  warn(reason);
  process.exitCode = EXIT_FAILED;
}

/** With `--json`, a failed input still takes its line of output. */
export function reportFailedInput(input: string, error: Reason, json: boolean | undefined): void {
  if (json) printJson({ input, error });
  reportFailure(error);
}
