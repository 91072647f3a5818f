import type { Rule } from '../grammar';
import type { FrameCandidate, FrameMatch, FrameStyle } from './candidate';

export type NamedGroups = Readonly<Partial<Record<string, string>>>;

type ExpectedFrame = readonly [
  name: string | null,
  file: string | null,
  line: number | null,
  column: number | null,
];

/**
 * One way to print a frame on one line. To support another, add an entry to the table in one of
 * the `*-formats.ts` files. Its examples are then tested with no further change.
 */
export interface FrameFormat extends Rule<Readonly<Record<string, ExpectedFrame>>> {
  /** It need not have named groups. Where a pattern cannot split the line, `read` does that. */
  readonly pattern: RegExp;
  readonly style: FrameStyle;
  /**
   * A cheap test that is run before `pattern`. It is required if the format's lines may have none
   * of the `COMMON_FRAME_SIGNS` of `parse-frame.ts`.
   */
  readonly quickTest?: RegExp;
  /** Longer lines are not tried. For a pattern that backtracks. */
  readonly maxLength?: number;
  /** Builds the frame from the pattern's named groups. Null passes the line to the next format. */
  read(groups: NamedGroups, text: string, isIndented: boolean): FrameMatch | null;
}

/** Parses a line with the first of the formats that accepts it. */
export function parseWithFormats(
  formats: readonly FrameFormat[],
  text: string,
  isIndented = false,
): FrameCandidate | null {
  // Neighbouring formats often share a quick test, which then needs to fail only once.
  let failedTest: RegExp | undefined;
  for (const { quickTest, maxLength, pattern, read, style } of formats) {
    if (maxLength !== undefined && text.length > maxLength) continue;
    if (quickTest && (quickTest === failedTest || !quickTest.test(text))) {
      failedTest = quickTest;
      continue;
    }
    const match = pattern.exec(text);
    const found = match && read(match.groups ?? {}, text, isIndented);
    if (found) return { frame: found.frame, style, likelihood: found.likelihood };
  }
  return null;
}
