import { createReadStream } from 'node:fs';
import { basename } from 'pathe';
import type { LessonFile } from '../../app/api/lesson-file';
import { LIMITS } from '../../app/base/limits';
import { decodeReport } from '../../app/reports/decode-report';
import { fileFailure } from './file-errors';
import { readStream } from './read-stream';

/** Throws a `Failure`. */
export async function readLesson(path: string): Promise<LessonFile> {
  const stream = createReadStream(path);
  try {
    const { text } = await decodeReport(await readStream(stream, path, LIMITS.memoryBytes));
    return { name: basename(path), text };
  } catch (error) {
    throw fileFailure(error, path);
  } finally {
    stream.destroy();
  }
}
