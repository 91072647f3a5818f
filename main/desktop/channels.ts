import type { OpenKind, SourceTarget } from '../../app/api/host-api';

/** Each message that the preload script may send, with its arguments. */
export interface Invocations {
  call: [method: string, request: unknown];
  memory: [method: string, request: unknown];
  openInEditor: [target: SourceTarget];
  choose: [kind: OpenKind];
  openDropped: [paths: string[]];
  openSample: [];
  copyText: [text: string];
  saveText: [suggestedName: string, text: string];
  askTool: [request: unknown];
  /** The window is listening, so events may flow. */
  ready: [];
}

export type Channel = keyof Invocations;

export const EVENT_CHANNEL = 'event';
