import * as v from 'valibot';
import type { Excerpt, Link } from '../views';
import { build, position } from './arguments';

export const EDITOR_REQUESTS = {
  /** With a null `source`, the generated file. */
  excerpt: v.object({ build, source: v.nullable(v.string()), around: position }),
  linkFromGenerated: v.object({ build, position }),
  linkFromOriginal: v.object({ build, source: v.string(), position }),
  /** The first link of a source. */
  linkFromSource: v.object({ build, source: v.string() }),
};

export interface EditorReplies {
  excerpt: Excerpt;
  linkFromGenerated: Link;
  linkFromOriginal: Link | null;
  linkFromSource: Link;
}
