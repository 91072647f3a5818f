import type { ProfileReplies } from '../../api/calls/profile-calls';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { getOrCompute } from '../../base/support/lazy';
import { runWithPauses } from '../../base/support/steps';
import { nameProfile } from '../../profiles/name-profile';
import { OpenProfiles } from '../../profiles/open-profiles';
import { summariseProfile } from '../../profiles/summarise-profile';
import type { Handlers } from './handlers';

const profilesByWorkspace = new WeakMap<Workspace, OpenProfiles>();

function profilesOf(workspace: Workspace): OpenProfiles {
  return getOrCompute(profilesByWorkspace, workspace, () => new OpenProfiles());
}

export const PROFILE_HANDLERS: Handlers<keyof ProfileReplies> = {
  startProfile: (workspace, { name }) => profilesOf(workspace).start(name),

  feedProfile(workspace, { profile, text }) {
    profilesOf(workspace).byId(profile).feed(text);
    return null;
  },

  async summariseProfile(workspace, { profile, builds }) {
    const recording = profilesOf(workspace).byId(profile).recording();
    const forced = builds.flatMap((id) => workspace.catalog.byId(id) ?? []);
    const named = await runWithPauses(nameProfile(workspace, recording, forced), workspace.pause);
    return summariseProfile(recording, named);
  },
};
