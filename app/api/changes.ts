import type { Position } from '../base/position';
import type { SourceRef } from './report';

/** A frame's part in a crash. `called` is library code above the function that the answer names. */
export const FRAME_ROLES = ['crashed', 'caller', 'called', 'cause'] as const;
export type FrameRole = (typeof FRAME_ROLES)[number];

/** A position in a source of one release. */
export interface ReleasePlace {
  readonly build: string;
  readonly source: SourceRef;
  readonly position: Position;
}

export interface ChangedLine {
  readonly kind: 'same' | 'added' | 'removed';
  /** From 0, in the release that has the line. Unchanged lines between changes are left out. */
  readonly line: number;
  readonly text: string;
  /** Lines were left out before this one. */
  readonly followsGap: boolean;
}

/** `reformatted` means that only comments or layout differ. `unknown` comes with a `why`. */
export type ChangeStatus = 'changed' | 'added' | 'reformatted' | 'unchanged' | 'unknown';

/** How one function of a crash differs from the same function in another release. */
export interface FunctionChange {
  readonly label: string;
  readonly role: FrameRole;
  readonly status: ChangeStatus;
  readonly why: string | null;
  /** The frame's position. */
  readonly place: ReleasePlace;
  /** The same code in the other release, or else the same file. Null if neither is there. */
  readonly otherPlace: ReleasePlace | null;
  /** Its qualified name in the other release, if that is different. */
  readonly otherName: string | null;
  /** It is in a file of another name there. */
  readonly isInOtherFile: boolean;
  readonly isFileChanged: boolean;
  /** The line of the frame is itself new or edited. */
  readonly isLineChanged: boolean;
  readonly lines: readonly ChangedLine[];
  readonly omittedLines: number;
}

/** Which open releases have the crashing function as it is in the crash's release. */
export interface CodeHistory {
  /** The earliest. It is the crash's own release if no earlier one is known to have the code. */
  readonly first: string;
  /** The open release before `first`. */
  readonly before: string | null;
  /** Releases before `first` that could not be compared. */
  readonly unknown: readonly string[];
  /** Releases with this code whose names do not say when they were made. */
  readonly unordered: readonly string[];
}

/** When another release was made, compared with the crash's. */
export type ReleaseOrder = 'earlier' | 'later' | 'unknown';

export interface OtherRelease {
  readonly name: string;
  readonly order: ReleaseOrder;
}

/** What changed in a crash's functions. */
export interface CrashChanges {
  /** The release that the crash was looked up in. */
  readonly release: string;
  /** The other open releases of the same program, the latest first where that is known. */
  readonly others: readonly OtherRelease[];
  /** Null if none is known to be the release before, and the user chose none. */
  readonly comparedWith: OtherRelease | null;
  /** The crashing function comes first. */
  readonly functions: readonly FunctionChange[];
  /** Functions past the limit, or in another release such as a library's. */
  readonly omittedFunctions: number;
  /** Null if the crashing function's source cannot be read. */
  readonly history: CodeHistory | null;
}

/** The outcome of comparing a crash, with the sentences that say it. */
export interface ChangesAnswer {
  /** Null if the crash has no frame that can be relied on. */
  readonly changes: CrashChanges | null;
  readonly sentences: readonly string[];
  readonly warnings: readonly string[];
}
