import { parseFrame } from './parse-frame';
import type { RawFrame, RawReport, RawTrace } from './raw-trace';

const LONGEST_FRAME = 4096;

/** Finds every stack trace in a text, in order. */
export function parseReport(text: string): RawReport {
  const traces: RawTrace[] = [];
  let paragraph: string[] = [];
  let frames: RawFrame[] | null = null;
  for (const line of text.split(/\r\n?|\n/)) {
    const frame = line.length <= LONGEST_FRAME ? parseFrame(line) : null;
    if (!frame) {
      if (frames || line.trim() === '') paragraph = [];
      frames = null;
      paragraph.push(line.trim());
      continue;
    }
    if (!frames) {
      frames = [];
      traces.push({ message: paragraph.join('\n').trim(), frames });
    }
    frames.push(frame);
  }
  return { traces, textAfter: '' };
}
