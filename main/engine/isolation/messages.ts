import type { MessagePort } from 'node:worker_threads';
import type { Dialect } from '../../../app/base/ports';
import type { ParserOutput } from '../native-parser';

export interface ParseRequest {
  readonly text: string;
  readonly dialect: Dialect;
}

export type ParseReply =
  | { readonly type: 'parsed'; readonly output: ParserOutput | null }
  | { readonly type: 'crashed' }
  /** The parser's process could not be started, so the source is not to blame. */
  | { readonly type: 'unavailable' };

export interface RelayData {
  readonly port: MessagePort;
  /** The relay sets its one element to 1 once a reply is on the port. */
  readonly hasReplied: Int32Array;
}
