import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { constants, gunzipSync } from 'node:zlib';
import { basename } from 'pathe';
import { isProfileFile, PROFILE_HEAD_BYTES } from '../../app/api/profile-file';
import { attempt } from '../../app/base/failure';

export function isProfileAt(path: string): Promise<boolean> {
  return isProfileFile(basename(path), async () => {
    if (!(await stat(path)).isFile()) return '';
    const head = await buffer(createReadStream(path, { end: PROFILE_HEAD_BYTES - 1 }));
    // This flush mode accepts a stream that is cut off.
    const unpacked = attempt(() => gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }));
    return (unpacked.ok ? unpacked.value : head).toString('utf8', 0, PROFILE_HEAD_BYTES);
  });
}
