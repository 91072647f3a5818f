import type { OpenKind, SourceTarget } from '../../app/api/host-api';

/** Each message that the preload script may send, with its arguments. */
export interface Invocations {
  call: [method: string, request: unknown];
  /** A call that reads or writes stored state: history, settings and layout. */
  memory: [method: string, request: unknown];
  openInEditor: [target: SourceTarget];
  openCommitLink: [target: SourceTarget];
  choose: [kind: OpenKind];
  openDropped: [paths: string[]];
  openSample: [];
  copyText: [text: string];
  saveText: [suggestedName: string, text: string];
  askTool: [request: unknown];
  /** The page now listens for events, so the main process may send them. */
  ready: [];
}

export type Channel = keyof Invocations;

export const EVENT_CHANNEL = 'event';
