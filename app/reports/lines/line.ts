import type { Candidate } from '../frames/candidate';

/** A line of a report, or one of the pieces of a line that held several frames. */
export interface Line {
  /** All of it, for keeping as text. */
  readonly raw: string;
  /** What a logger put before it. */
  readonly prefix: string;
  /** The white space between the prefix and the content. */
  readonly indent: string;
  readonly content: string;
  readonly candidate: Candidate | null;
}

/** Reads the row that many below the one in hand. */
export type RowAhead = (offset: number) => Line;

export function pieceOfLine(text: string, candidate: Candidate | null = null): Line {
  return { raw: text, prefix: '', indent: '', content: text.trim(), candidate };
}

export function isOverlayFrame({ candidate }: Line): boolean {
  return candidate?.style === 'two-lines' || candidate?.style === 'source-heading';
}

/** The ranges stand in for `\p{L}`, which takes most of a millisecond to compile at each use. */
export function hasWords(text: string): boolean {
  return /[a-zA-Z\d\u00c0-\u1fff\u3040-\ud7ff]/.test(text);
}
