import * as v from 'valibot';
import { SHARED_PLAYGROUND, SHARED_SELECTION } from '../storage/shared-file';
import { build } from './arguments';

/** A build in a form that can be given to someone else. */
export interface SharedText {
  readonly text: string;
  /** The size of `text` in UTF-8. */
  readonly bytes: number;
  /** How many sources have their whole text in it. */
  readonly sources: number;
  /** What the author should know before passing it on, as sentences. */
  readonly warnings: readonly string[];
}

export const SHARE_REQUESTS = {
  /** The content of a `.mapscope` file. */
  shareAsFile: v.object({
    build,
    selection: v.nullable(SHARED_SELECTION),
    playground: v.nullable(SHARED_PLAYGROUND),
  }),
  /** A link to evanw's source map visualiser. */
  shareAsLink: v.object({ build }),
  /** Opens the build in such a link, as if it were a file. */
  openLink: v.object({ link: v.string() }),
};

export interface ShareReplies {
  shareAsFile: SharedText & { readonly fileName: string };
  shareAsLink: SharedText;
  openLink: null;
}
