import { errorCode } from './file-errors';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the file would be larger than the system allows',
  EACCES: 'you have no permission to write there',
  EPERM: 'you have no permission to write there',
  EROFS: 'the disk is read-only',
  ENOTDIR: 'a part of that path is not a folder',
  EEXIST: 'a part of that path is not a folder',
};

/** Why a write failed, as a clause. */
export function causeOfFailedWrite(error: unknown): string {
  // Not the system's message, which names a temporary file and so differs each time.
  const code = errorCode(error);
  return CAUSES[code] ?? `the system reported ${code || String(error)}`;
}
