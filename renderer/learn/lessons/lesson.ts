import type { Trace } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import type { Position } from '../../../app/base/position';
import type { InspectorTab } from '../../core/layout-store';
import type { Side } from '../../core/selection/selection-store';
import type { ExampleFile } from './examples';

/** The engine calls that a task's `check` can make on its step's example. */
export interface LessonEngine {
  lookUp(position: Position): Promise<Link>;
  /** If `path` is given, that build is used even if the frames do not fit it. */
  symbolicate(text: string, path?: string): Promise<Trace | null>;
}

/** Advice after a wrong answer. Null if the answer is correct. */
export type Hint = string | null;

export type Task = { readonly ask: string; readonly praise: string } & (
  | { readonly kind: 'select'; check(link: Link, pickedIn: Side | null): Hint }
  | { readonly kind: 'answer'; check(typed: string, engine: LessonEngine): Hint | Promise<Hint> }
  | { readonly kind: 'crash'; check(trace: Trace): Hint }
);

/** A trace that a step symbolicates against its example. */
export interface Crash {
  readonly text: string;
  /** Builds to choose among, starting at the step's file. With none, the text is one frame to edit. */
  readonly builds?: readonly string[];
}

/** In its texts, `backticks` mark code. */
export interface LessonStep {
  readonly title: string;
  readonly text: readonly string[];
  /** Shown below the text, with its lines and spaces kept. */
  readonly figure?: string;
  readonly file: ExampleFile;
  /** The generated code that is selected at first, or the crash whose first frame is. */
  readonly start: Position | Crash;
  readonly panel: InspectorTab | null;
  /** A step with no task is passed once it has been shown. */
  readonly task?: Task;
}

export interface Lesson {
  /** Progress is stored under it. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly LessonStep[];
}

export function crashOf({ start }: LessonStep): Crash | null {
  return 'text' in start ? start : null;
}
