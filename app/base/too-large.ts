import { Failure } from './failure';
import { formatBytes } from './wording/quantities';

export function tooLarge(what: string, limit: number): Failure {
  return new Failure('too-large', `${what} is larger than the limit of ${formatBytes(limit)}.`);
}
