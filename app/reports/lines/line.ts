import type { FrameCandidate } from '../frames/candidate';
import { NON_ASCII_LETTERS, regex } from '../grammar';

/** A line of a report. A line that held several frames is split into several of these. */
export interface Line {
  /** The whole line, which is kept as text if it turns out not to be a frame. */
  readonly raw: string;
  /** The timestamp, level and the like that a logger put at its start. */
  readonly prefix: string;
  /** The white space between the prefix and the content. */
  readonly indent: string;
  readonly content: string;
  readonly candidate: FrameCandidate | null;
}

/** Parses the line that is `offset` lines below the current one. */
export type LineAhead = (offset: number) => Line;

export function partOfLine(text: string, candidate: FrameCandidate | null = null): Line {
  return { raw: text, prefix: '', indent: '', content: text.trim(), candidate };
}

export function isOverlayFrame({ candidate }: Line): boolean {
  return candidate?.style === 'two-lines' || candidate?.style === 'source-heading';
}

const LETTER_OR_DIGIT = regex`[a-zA-Z\d${NON_ASCII_LETTERS}]`;

export function hasWords(text: string): boolean {
  return LETTER_OR_DIGIT.test(text);
}
