import type { OwnershipReplies } from '../../api/calls/ownership-calls';
import { ownershipIn } from '../../crashes/ownership';
import type { Handlers } from './handlers';

export const OWNERSHIP_HANDLERS: Handlers<keyof OwnershipReplies> = {
  async ownership(workspace, target) {
    const [ownership] = await ownershipIn(workspace, [target]);
    return ownership ?? null;
  },
};
