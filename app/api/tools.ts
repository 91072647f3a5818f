import * as v from 'valibot';
import type { Reason } from '../base/failure';
import { position } from './calls/arguments';
import { TOOL_NAMES } from './tool-list';

/**
 * The page's requests for the map tools. The page refers to files only by handles from the host.
 */
export const TOOL_REQUEST = v.variant('type', [
  /** Takes an open build as an input. */
  v.object({ type: v.literal('use-build'), build: v.string() }),
  v.object({ type: v.literal('choose'), several: v.boolean() }),
  /** Runs the tool. Unless `inPlace` is set, the host first asks the user where to write. */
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
  /** For display only. Requests use `handle`. */
  readonly path: string;
}

/** Also the JSON that the command line prints: add fields, and never change one. */
export interface ToolResult {
  readonly summary: string;
  readonly written: readonly string[];
  /** What the input had that could not be kept in the output. */
  readonly lost: readonly Reason[];
  readonly debugId?: string;
}

export type ToolReply =
  | { readonly type: 'chosen'; readonly files: readonly ChosenFile[] }
  | { readonly type: 'done'; readonly result: ToolResult }
  | { readonly type: 'cancelled' };
