import type { Problem } from '../../../api/problems';
import type { Build } from '../../../artifacts/builds/build';
import type { ReasonCode } from '../../../base/reason-codes';

/** What validating one bundle or map of a release found. */
export interface CheckedBuild {
  readonly build: Build;
  /** The name of the release that it is in. */
  readonly release: string;
  readonly problems: readonly Problem[];
  /** The paths where its map's sources would be on disk. */
  readonly sourcePaths: readonly string[];
  /** Null for what cannot be expected to have a debug ID, such as a style sheet. */
  readonly debugIds: DebugIds | null;
}

export interface DebugIds {
  readonly ofMap: string | null;
  /** Undefined if the bundle is missing or is not text. */
  readonly ofScript: string | null | undefined;
  /** The script's ID is in a `//# debugId=` comment, which tools write along with the map's. */
  readonly isInComment: boolean;
}

/** A problem that shows only when a build is compared with the others. */
export type ReleaseFinding = readonly [build: Build, problem: Problem];

export function warning(code: ReasonCode, text: string): Problem {
  return { severity: 'warning', code, count: 1, occurrences: [{ text }] };
}

/** Stack traces never name a style sheet, and WebAssembly has its own names and debug formats. */
export function isScript({ generatedPath }: Build): boolean {
  return !/\.(?:css|wasm)$/i.test(generatedPath);
}
