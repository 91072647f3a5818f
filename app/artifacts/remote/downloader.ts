import type { Reason } from '../../base/failure';
import type { WebUrl } from '../../base/web-url';
import type { FetchTarget } from './fetch-policy';

/** A fetched file, which is on this machine now. */
export interface Download {
  /** A short ID that is the same for the same content from the same place. */
  readonly key: string;
  /** Its public URL after any redirects. Its relative references are resolved against this. */
  readonly url: WebUrl;
  readonly size: number;
  /** From a `SourceMap` or `X-SourceMap` header. */
  readonly mapUrl: string | null;
  /** It was requested by debug ID, so its content can never change. */
  readonly isImmutable: boolean;
  /** Set if this is a cached copy that could not be revalidated with the server. */
  readonly unconfirmedBecause: Reason | null;
  /** False once the cache has dropped it. */
  isCached(): boolean;
  read(): Uint8Array;
}

/**
 * Throws a `Failure` if the content is not what was requested. Rejected content is never cached.
 */
export type ContentCheck = (bytes: Uint8Array, name: string) => void;

/** The engine's only way to the network. */
export type Downloader = (
  target: FetchTarget,
  check: ContentCheck,
  isImmutable: boolean,
) => Promise<Download>;
