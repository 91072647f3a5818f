import { parseReport } from '../../../app/reports/parse-report';
import type { RawFrame, RawTrace } from '../../../app/reports/raw-trace';

export const lines = (...rows: string[]): string => rows.join('\n');

/** `name file:line:column`, with a dash for whatever is null. */
export function brief(frame: RawFrame): string {
  const location = [frame.file, frame.line, frame.column].map((part) => part ?? '-').join(':');
  return `${frame.function ?? '-'} ${location}`;
}

export const tracesIn = (text: string): readonly RawTrace[] => parseReport(text).traces;

export const framesIn = (text: string): RawFrame[] =>
  tracesIn(text).flatMap(({ frames }) => frames);

/** As `outline`, with `…` before a frame that follows a gap. */
export function outlineWithGaps(text: string): string[][] {
  const row = (frame: RawFrame) => (frame.followsGap ? '… ' : '') + brief(frame);
  return tracesIn(text).map(({ message, frames }) => [message, ...frames.map(row)]);
}

/** Each trace as its message, then its frames. */
export function outline(text: string): string[][] {
  return tracesIn(text).map(({ message, frames }) => [message, ...frames.map(brief)]);
}
