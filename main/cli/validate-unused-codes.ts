import type { Problem } from '../../app/api/problems';
import type { Gate } from '../../app/inspect/validate/gate';
import { warn } from './output';

/** An `--ignore` that waives nothing is a mistake, or is left from a fault that has been mended. */
export function warnAboutUnusedCodes({ ignore }: Gate, problems: readonly Problem[]): void {
  const found = new Set<string>(problems.map(({ code }) => code));
  for (const code of new Set(ignore)) {
    if (found.has(code)) continue;
    const text = `--ignore ${code} had no effect, since no problem with that code was found.`;
    warn({ code: 'invalid-argument', text });
  }
}
