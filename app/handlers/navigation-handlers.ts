import type { NavigationReplies } from '../api/calls/navigation-calls';
import { describeBuild } from '../explore/describe-build';
import type { Handlers } from './handlers';

export const NAVIGATION_HANDLERS: Handlers<keyof NavigationReplies> = {
  describeBuild: (workspace, { build }) => describeBuild(workspace.stageById(build)),
};
