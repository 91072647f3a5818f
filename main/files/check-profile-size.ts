import { statSync } from 'node:fs';
import { LIMITS } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { withFileErrors } from './file-errors';

/** Throws a `Failure` if the profile is missing or too large. */
export function checkProfileSize(path: string): void {
  const { size } = withFileErrors(path, () => statSync(path));
  if (size > LIMITS.profileBytes) throw tooLarge(path, LIMITS.profileBytes);
}
