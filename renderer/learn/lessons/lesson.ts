import type { Trace } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import type { Position } from '../../../app/base/position';
import type { InspectorTab } from '../../core/inspector-tabs';
import type { Side } from '../../core/selection/panes-slice';
import type { ExampleFile } from './examples';

/** What a check may ask of the real engine, about its step's example. */
export interface Engine {
  lookUp(position: Position): Promise<Link>;
  /** With the path of a build, that one is used whether or not it fits. */
  symbolicate(text: string, path?: string): Promise<Trace | null>;
}

/** What to try next. Null for a right try. */
export type Hint = string | null;

export type Task = { readonly ask: string; readonly praise: string } & (
  | { readonly kind: 'select'; check(link: Link, pickedIn: Side | null): Hint }
  | { readonly kind: 'answer'; check(typed: string, engine: Engine): Hint | Promise<Hint> }
  | { readonly kind: 'crash'; check(trace: Trace): Hint }
);

/** A trace that a step symbolicates against its example. */
export interface Crash {
  readonly text: string;
  /** Builds to choose among, starting at the step's file. With none, the text is one frame to edit. */
  readonly builds?: readonly string[];
}

/** In its texts, `backticks` mark code. */
export interface Step {
  readonly title: string;
  readonly text: readonly string[];
  /** Shown below the text, with its lines and spaces kept. */
  readonly figure?: string;
  readonly file: ExampleFile;
  /** The generated code that is selected at first, or the crash whose first frame is. */
  readonly start: Position | Crash;
  readonly panel: InspectorTab | null;
  readonly task: Task;
}

export interface Lesson {
  /** Progress is stored under it. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

export function crashOf({ start }: Step): Crash | null {
  return 'text' in start ? start : null;
}
