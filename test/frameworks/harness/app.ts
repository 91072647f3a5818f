import type { Command } from './run';

/** A frame in the app's own code. */
export interface OwnFrame {
  /** Its path in the app. */
  readonly file: string;
  /** Text that only the frame's line holds. */
  readonly code: string;
  /** The function's name. One in parentheses, or with `›`, is the label of code that has no name. */
  readonly label: string;
}

export interface Crash {
  readonly name: string;
  /** The output folder that has its maps. */
  readonly artifacts: string;
  /** Every frame in the app's own code, innermost first. */
  readonly frames: readonly OwnFrame[];
  /** The error is thrown inside a library that the app called. */
  readonly isInLibrary?: boolean;
  /** A request that crashes the server. With none, the button with the crash's name is pressed. */
  readonly path?: string;
}

export interface App {
  readonly name: string;
  /** Its folder in `apps/`. */
  readonly sources: string;
  readonly build: readonly Command[];
  /** Runs the app built in a folder, and gives the report of each crash in order. */
  readonly crash: (folder: string, crashes: readonly Crash[]) => Promise<string[]>;
  readonly crashes: readonly Crash[];
  /** What `validate` rightly says of the tool chain's output, as `code: text`. */
  readonly trueFaults?: readonly RegExp[];
}
