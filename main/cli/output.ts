import { createColors } from 'picocolors';
import type { Reason } from '../../app/base/failure';
import { sanitize, sanitizeJson } from '../../app/base/wording/sanitize';
import { clearProgress } from './progress';

export const EXIT_FAILED = 1;
export const EXIT_USAGE = 2;

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return process.stdout.isTTY === true && TERM !== 'dumb';
}

export const colours = createColors(wantsColour());

export function printLines(lines: readonly string[]): void {
  clearProgress();
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJson(value: object): void {
  printLines([sanitizeJson(value)]);
}

export function warn({ text }: Reason): void {
  clearProgress();
  process.stderr.write(`mapscope: ${sanitize(text)}\n`);
}

export function warnAboutInput(input: string, { code, text }: Reason): void {
  warn({ code, text: input === '-' ? text : `${input}: ${text}` });
}

export function reportFailure(reason: Reason): void {
  warn(reason);
  process.exitCode = EXIT_FAILED;
}

/** With `--json`, a failed input also prints a line, so that there is one line for each input. */
export function reportFailedInput(input: string, error: Reason, json: boolean | undefined): void {
  if (json) printJson({ input, error });
  reportFailure(error);
}
