import type * as v from 'valibot';
import type { Result } from '../base/failure';
import { CHANGE_REQUESTS, type ChangeReplies } from './calls/change-calls';
import { COMPARISON_REQUESTS, type ComparisonReplies } from './calls/comparison-calls';
import { CRASH_REQUESTS, type CrashReplies } from './calls/crash-calls';
import { EDITOR_REQUESTS, type EditorReplies } from './calls/editor-calls';
import { LEARN_REQUESTS, type LearnReplies } from './calls/learn-calls';
import { LOG_REQUESTS, type LogReplies } from './calls/log-calls';
import { NAVIGATION_REQUESTS, type NavigationReplies } from './calls/navigation-calls';
import { OWNERSHIP_REQUESTS, type OwnershipReplies } from './calls/ownership-calls';
import { PANEL_REQUESTS, type PanelReplies } from './calls/panel-calls';
import { PROFILE_REQUESTS, type ProfileReplies } from './calls/profile-calls';
import { SHARE_REQUESTS, type ShareReplies } from './calls/share-calls';
import { SIZE_REQUESTS, type SizeReplies } from './calls/size-calls';
import { WORKSPACE_REQUESTS, type WorkspaceReplies } from './calls/workspace-calls';

/** The arguments of each call that a window may make. They are checked before the engine runs. */
export const REQUESTS = {
  ...WORKSPACE_REQUESTS,
  ...CRASH_REQUESTS,
  ...CHANGE_REQUESTS,
  ...LOG_REQUESTS,
  ...PROFILE_REQUESTS,
  ...OWNERSHIP_REQUESTS,
  ...EDITOR_REQUESTS,
  ...NAVIGATION_REQUESTS,
  ...PANEL_REQUESTS,
  ...COMPARISON_REQUESTS,
  ...SIZE_REQUESTS,
  ...LEARN_REQUESTS,
  ...SHARE_REQUESTS,
};

type Replies = WorkspaceReplies &
  CrashReplies &
  ChangeReplies &
  LogReplies &
  ProfileReplies &
  OwnershipReplies &
  EditorReplies &
  NavigationReplies &
  PanelReplies &
  ShareReplies &
  ComparisonReplies &
  SizeReplies &
  LearnReplies;

export type Method = keyof typeof REQUESTS;
export type Request<M extends Method> = v.InferOutput<(typeof REQUESTS)[M]>;
export type Reply<M extends Method> = Replies[M];

export type CallEngine = <M extends Method>(
  method: M,
  request: Request<M>,
) => Promise<Result<Reply<M>>>;
