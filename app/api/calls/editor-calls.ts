import * as v from 'valibot';
import type { Excerpt, FileSearchResult, MappingSpan } from '../code';
import type { Link } from '../views';
import { build, position } from './arguments';
import { query } from './query';

/** A null `source` means the generated file. */
const file = { build, source: v.nullable(v.string()) };
const fraction = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

export const EDITOR_REQUESTS = {
  excerpt: v.object({
    ...file,
    around: v.union([position, v.object({ fraction })]),
    isPretty: v.optional(v.boolean()),
  }),
  pieces: v.object({ ...file, span: v.object({ start: position, end: position }) }),
  findInFile: v.object({ ...file, query, from: position, step: v.picklist([1, 0, -1]) }),
  linkFromGenerated: v.object({ build, position }),
  linkFromOriginal: v.object({ build, source: v.string(), position }),
  /** The link for the first mapped position in a source. */
  linkFromSource: v.object({ build, source: v.string() }),
  /** The label of the function that contains a position, if the source or the map identifies it. */
  enclosingFunction: v.object({ build, source: v.string(), position }),
  /** Finds a selection again after a rebuild. Replies null while the build does not exist. */
  relocate: v.object({
    build,
    original: v.nullable(v.object({ name: v.nullable(v.string()), position })),
    generated: v.nullable(position),
  }),
};

export interface EditorReplies {
  excerpt: Excerpt;
  pieces: readonly MappingSpan[];
  findInFile: FileSearchResult;
  linkFromGenerated: Link;
  linkFromOriginal: Link;
  linkFromSource: Link;
  enclosingFunction: string | null;
  relocate: { readonly build: string; readonly link: Link } | null;
}
