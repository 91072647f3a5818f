import type { Reason, Result } from '../base/failure';

/** The text of a lesson that a teacher wrote. The window parses it. */
export interface LessonFile {
  readonly name: string;
  readonly text: string;
}

type LessonEvent =
  | { readonly type: 'lesson'; readonly file: LessonFile }
  | { readonly type: 'notice'; readonly reason: Reason };

/** The host's event for a lesson's file that it has read, or has failed to read. */
export function lessonEvent(read: Result<LessonFile>): LessonEvent {
  return read.ok ? { type: 'lesson', file: read.value } : { type: 'notice', reason: read.error };
}

/** Nothing else that Mapscope opens is YAML, so a damaged lesson is still recognised as one. */
export function isLessonFile(name: string): boolean {
  return /\.ya?ml$/i.test(name);
}
