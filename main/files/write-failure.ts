import { errorCode } from './file-errors';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EACCES: 'you have no permission to write there',
  EPERM: 'you have no permission to write there',
  EROFS: 'the disk is read-only',
  ENOTDIR: 'a part of that path is not a folder',
  EEXIST: 'a part of that path is not a folder',
};

/** Why a write failed, as a clause to put in a message, such as "the disk is full". */
export function causeOfFailedWrite(error: unknown): string {
  // The system's own message is not used, since it names a random temporary file.
  const code = errorCode(error);
  return CAUSES[code] ?? `the system reported ${code || String(error)}`;
}
