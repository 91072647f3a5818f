import * as v from 'valibot';
import type { Result } from '../failure';
import type { Problem } from './problems';
import type { Report } from './report';
import type { BuildDetails, Excerpt, Link, MapField, WorkspaceView } from './views';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const position = v.object({ line: index, column: index });
const build = v.string();
const decision = v.object({
  key: v.string(),
  build: v.optional(build),
  correct: v.optional(v.boolean()),
});

/** The arguments of each call that a window may make. Hosts check them before the engine runs. */
export const REQUESTS = {
  workspace: v.object({}),
  /** Also cancels the opening of that path. */
  close: v.object({ path: v.string() }),
  findByDebugId: v.object({ text: v.string() }),
  symbolicate: v.object({ text: v.string(), decisions: v.optional(v.array(decision)) }),
  describeBuild: v.object({ build }),
  mapFields: v.object({ build }),
  /** With `onlyIfQuick`, a large map gives null. */
  validate: v.object({ build, onlyIfQuick: v.boolean() }),
  /** With a null `source`, the generated file. */
  excerpt: v.object({ build, source: v.nullable(v.string()), around: position }),
  linkFromGenerated: v.object({ build, position }),
  linkFromOriginal: v.object({ build, source: v.string(), position }),
  /** The first link of a source. */
  linkFromSource: v.object({ build, source: v.string() }),
};

interface Replies {
  workspace: WorkspaceView;
  close: WorkspaceView;
  findByDebugId: readonly string[] | null;
  symbolicate: Report;
  describeBuild: BuildDetails;
  mapFields: readonly MapField[];
  validate: readonly Problem[] | null;
  excerpt: Excerpt;
  linkFromGenerated: Link;
  linkFromOriginal: Link | null;
  linkFromSource: Link;
}

export type Method = keyof typeof REQUESTS;
export type Request<M extends Method> = v.InferOutput<(typeof REQUESTS)[M]>;
export type Reply<M extends Method> = Replies[M];

export type CallEngine = <M extends Method>(
  method: M,
  request: Request<M>,
) => Promise<Result<Reply<M>>>;
