import type { Reason } from '../../base/failure';
import type { WebUrl } from '../../base/web-url';
import type { FetchRoute } from './routes';

/** A fetched file, which is on this machine now. */
export interface Download {
  /** Short, and the same for the same content from the same place. */
  readonly key: string;
  /** Its public URL after any redirects. References in it start from here. */
  readonly url: WebUrl;
  readonly size: number;
  /** From a `SourceMap` or `X-SourceMap` header. */
  readonly mapUrl: string | null;
  /** It was sought by debug ID, and so can never change. */
  readonly isImmutable: boolean;
  /** Set for an earlier copy that its server could not be asked about. */
  readonly unconfirmedBecause: Reason | null;
  /** False once the cache has dropped it. */
  isKept(): boolean;
  read(): Uint8Array;
}

/** Throws a `Failure` for content that is not what was asked for. Such content is never kept. */
export type ContentCheck = (bytes: Uint8Array, name: string) => void;

/** The engine's only way to the network. */
export type Downloader = (
  route: FetchRoute,
  check: ContentCheck,
  isImmutable: boolean,
) => Promise<Download>;
