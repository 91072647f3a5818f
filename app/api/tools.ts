import * as v from 'valibot';
import type { Reason } from '../base/failure';
import { position } from './calls/arguments';
import { TOOL_NAMES } from './tool-list';

/** What the page may ask about the map tools. It knows a file only by a handle that it was given. */
export const TOOL_REQUEST = v.variant('type', [
  /** Takes an open build as an input. */
  v.object({ type: v.literal('use-build'), build: v.string() }),
  v.object({ type: v.literal('choose'), several: v.boolean() }),
  /** Asks the person where to write, unless it is in place, and runs the tool. */
  v.object({
    type: v.literal('run'),
    tool: v.picklist(TOOL_NAMES),
    inputs: v.array(v.object({ handle: v.string(), offset: position })),
    inPlace: v.boolean(),
  }),
]);

export type ToolRequest = v.InferOutput<typeof TOOL_REQUEST>;

export interface ChosenFile {
  readonly handle: string;
  /** To show, and never to send back. */
  readonly path: string;
}

/** Also the JSON that the command line prints: add fields, and never change one. */
export interface ToolResult {
  readonly summary: string;
  readonly written: readonly string[];
  /** What could not be carried over. */
  readonly lost: readonly Reason[];
  readonly debugId?: string;
}

export type ToolReply =
  | { readonly type: 'chosen'; readonly files: readonly ChosenFile[] }
  | { readonly type: 'done'; readonly result: ToolResult }
  | { readonly type: 'cancelled' };
