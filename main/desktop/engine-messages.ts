import type { HostEvent } from '../../app/api/host-api';
import type { NetworkSettings } from '../../app/api/network-settings';
import type { Result } from '../../app/base/failure';
import type { Role } from '../engine/local-engine';

/** The reply to `find-proxy`: what a `FindSystemProxy` resolves to. */
export interface ProxyAnswer {
  readonly type: 'proxy-found';
  readonly question: number;
  readonly proxies: string | null;
}

/** What the main process asks of the engine's process. Only `call` comes from the window. */
export type EngineTask =
  | ProxyAnswer
  | { readonly type: 'open'; readonly path: string; readonly role: Role }
  | { readonly type: 'network'; readonly settings: NetworkSettings }
  | { readonly type: 'call'; readonly method: unknown; readonly request: unknown };

export interface ToEngine {
  readonly id: number;
  readonly task: EngineTask;
}

export type FromEngine =
  | { readonly type: 'find-proxy'; readonly question: number; readonly url: string }
  | { readonly type: 'reply'; readonly id: number; readonly result: Result<unknown> }
  /** The hash of the source that the native parser is about to read, or null once it is done. */
  | { readonly type: 'parsing'; readonly source: string | null }
  | { readonly type: 'event'; readonly event: HostEvent };
