import { Failure } from '../../app/base/failure';
import type { ReasonCode } from '../../app/base/reason-codes';

const FAILURES_BY_ERROR_CODE: Record<
  string,
  [code: ReasonCode, describe: (path: string) => string]
> = {
  ENOENT: ['not-found', (path) => `There is no file or folder at ${path}.`],
  ENOTDIR: ['not-found', (path) => `There is no file or folder at ${path}.`],
  EACCES: ['no-permission', (path) => `You have no permission to read ${path}.`],
  EPERM: ['no-permission', (path) => `You have no permission to read ${path}.`],
  ELOOP: ['link-loop', (path) => `${path} is a link that leads back to itself.`],
  ENOSPC: ['disk-full', (path) => `The disk is full, so ${path} could not be written.`],
};

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function notAFile(path: string): Failure {
  return new Failure('not-a-file', `${path} is a folder, and a file is needed here.`);
}

export function fileFailure(error: unknown, path: string): Failure {
  if (errorCode(error) === 'EISDIR') return notAFile(path);
  if (error instanceof Failure) return error;
  const known = FAILURES_BY_ERROR_CODE[errorCode(error)];
  if (known) return new Failure(known[0], known[1](path));
  const detail = error instanceof Error ? error.message : String(error);
  return new Failure('unreadable', `${path} could not be read: ${detail}`);
}

/** Runs a file operation, and rethrows a system error as a `Failure` with a readable message. */
export function withFileErrors<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw fileFailure(error, path);
  }
}
